import { flattenNested } from "../../../algorithms/nested-arrays.js";
import { checkArity, toInteger } from "../../../values/conversion.js";
import type { List } from "../../list/list.js";
import type { Nested } from "../../list/signatures.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns the keys and values in turn, in one List. With a depth above 1, it also flattens the
     * arrays among them.
     * @example
     * new Hash({ a: 1, b: 2 }).flatten(); // => ["a", 1, "b", 2]
     */
    flatten(depth?: 1): List<K | V>;
    flatten(depth: number): List<Nested<[K, V]>>;
  }
}

export function flatten<K, V>(this: Hash<K, V>, ...args: [depth?: number]): List<unknown> {
  checkArity("flatten", args.length, 0, 1);
  return flattenNested([...this], args.length > 0 ? toInteger(args[0]) : 1);
}
