import { listOf } from "../../../algorithms/results.js";
import { checkArity } from "../../../values/conversion.js";
import type { List } from "../../list/list.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns the keys in a new List. `keys()` is Map's, and returns an iterator.
     * @example
     * new Hash({ a: 1, b: 2 }).keyList(); // => ["a", "b"]
     */
    keyList(): List<K>;
  }
}

export function keyList<K, V>(this: Hash<K, V>, ...args: []): List<K> {
  checkArity("keyList", args.length, 0, 0);
  return listOf([...this.keys()]);
}
