import { checkArity } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";
import { pairWithValue } from "./assoc.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Finds the first key that has this value, or returns `undefined`.
     * @example
     * new Hash({ a: 1, b: 2 }).key(2); // => "b"
     */
    key(value: V): K | undefined;
  }
}

export function key<K, V>(this: Hash<K, V>, ...args: [value: V]): K | undefined {
  checkArity("key", args.length, 1, 1);
  return pairWithValue(this, args[0])?.[0];
}
