import { differenceOf } from "../../../algorithms/array-sets.js";
import { toArray } from "../../../values/conversion.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns the elements that are in none of the other arrays, in a new List. Arrays and plain
     * objects are compared by content.
     * @example
     * List.of([1], [1], [2]).difference([[2]]); // => [[1], [1]]
     */
    difference(...others: (readonly unknown[])[]): List<T>;
  }
}

export function difference<T>(this: List<T>, ...others: (readonly unknown[])[]): List<T> {
  return differenceOf(this, others.map(toArray));
}
