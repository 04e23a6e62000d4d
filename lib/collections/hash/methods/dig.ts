import { digInto } from "../../../algorithms/nested-arrays.js";
import type { Dug } from "../../../signatures/common.js";
import { checkArity } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Reads a nested value by a path of keys and indexes, through Maps, arrays and plain objects.
     * It returns `undefined` as soon as a step is missing.
     * @throws TypeError where it meets anything else.
     * @example
     * new Hash({ a: { b: [7] } }).dig("a", "b", 0); // => 7
     */
    dig<const Keys extends readonly unknown[]>(key: K, ...keys: Keys): Dug<V, Keys> | undefined;
  }
}

export function dig<K, V, Keys extends readonly unknown[]>(
  this: Hash<K, V>,
  key: K,
  ...keys: Keys
): Dug<V, Keys> | undefined {
  checkArity("dig", arguments.length, 1, Infinity);
  return digInto(this, [key, ...keys]) as Dug<V, Keys> | undefined;
}
