import { setEntry } from "../../keyed.js";
import type { Hash } from "../hash.js";
import { blankLike } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns a new Hash without the given keys, like lodash's `omit`. `slice` keeps them instead.
     * @example
     * new Hash({ a: 1, b: 2 }).except("b"); // => {"a" => 1}
     */
    except(...keys: K[]): Hash<K, V>;
  }
}

export function except<K, V>(this: Hash<K, V>, ...keys: K[]): Hash<K, V> {
  const rest = blankLike<K, V>(this);
  for (const pair of this) setEntry(rest, pair[0], pair[1]);
  for (const key of keys) rest.delete(key);
  return rest;
}
