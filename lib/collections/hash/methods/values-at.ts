import { valueOrDefault } from "../../../algorithms/nested-arrays.js";
import { listOf } from "../../../algorithms/results.js";
import type { List } from "../../list/list.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns the values for several keys, in a List. A missing key gives the default, or
     * `undefined`.
     * @example
     * new Hash({ a: 1, b: 2 }).valuesAt("b", "z"); // => [2, nil]
     */
    valuesAt(...keys: K[]): List<V | undefined>;
  }
}

export function valuesAt<K, V>(this: Hash<K, V>, ...keys: K[]): List<V | undefined> {
  return listOf(keys.map((key) => valueOrDefault(this, key) as V | undefined));
}
