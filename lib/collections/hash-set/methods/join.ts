import { joinNested } from "../../../algorithms/nested-arrays.js";
import { checkArity } from "../../../values/conversion.js";
import type { Nil } from "../../../values/guards.js";
import type { HashSet } from "../hash-set.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Joins the members into one string. Unlike an Array's `join`, it puts nothing between them
     * unless you give a separator.
     * @example
     * new HashSet([1, 2]).join("-"); // => "1-2"
     */
    join(separator?: string | Nil): string;
  }
}

export function join<T>(this: HashSet<T>, ...args: [separator?: string | Nil]): string {
  checkArity("join", args.length, 0, 1);
  return joinNested([...this], args[0]);
}
