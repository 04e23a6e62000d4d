import { listOf } from "../../../algorithms/results.js";
import { checkArity } from "../../../values/conversion.js";
import type { List } from "../../list/list.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns the values in a new List. `values()` is Map's, and returns an iterator.
     * @example
     * new Hash({ a: 1, b: 2 }).valueList().sum(); // => 3
     */
    valueList(): List<V>;
  }
}

export function valueList<K, V>(this: Hash<K, V>, ...args: []): List<V> {
  checkArity("valueList", args.length, 0, 0);
  return listOf([...this.values()]);
}
