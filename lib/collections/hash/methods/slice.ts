import type { Hash } from "../hash.js";
import { blankLike } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns a new Hash with only the given keys, like lodash's `pick`. `except` leaves them out
     * instead.
     * @example
     * new Hash({ a: 1, b: 2 }).slice("b", "z"); // => {"b" => 2}
     */
    slice(...keys: K[]): Hash<K, V>;
  }
}

export function slice<K, V>(this: Hash<K, V>, ...keys: K[]): Hash<K, V> {
  const part = blankLike<K, V>(this);
  for (const key of keys) if (this.has(key)) part.set(key, this.get(key) as V);
  return part;
}
