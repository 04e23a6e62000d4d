import { intersectionOf, intersects } from "../../../algorithms/array-sets.js";
import { listOf } from "../../../algorithms/results.js";
import { checkArity, toArray } from "../../../values/conversion.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns the elements that all the arrays have in common, each once, in a new List.
     * @example
     * List.of(1, 1, 2).intersection([1, 3]); // => [1]
     */
    intersection(...others: (readonly unknown[])[]): List<T>;

    /**
     * Tests whether this List and another array have an element in common. To get those elements,
     * use `intersection`.
     * @example
     * List.of(1, 2).intersect([2]); // => true
     */
    intersect(other: readonly unknown[]): boolean;
  }
}

export function intersection<T>(this: List<T>, ...others: (readonly unknown[])[]): List<T> {
  if (others.length === 0) return listOf(this);
  return others.map(toArray).reduce<List<T>>(intersectionOf, this);
}

export function intersect<T>(this: List<T>, ...args: [other: readonly unknown[]]): boolean {
  checkArity("intersect", args.length, 1, 1);
  return intersects(this, toArray(args[0]));
}
