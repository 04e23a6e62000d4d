import { unionOf } from "../../../algorithms/array-sets.js";
import { toArray } from "../../../values/conversion.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Combines this List with other arrays into a new one, without duplicates.
     * @example
     * List.of(1, 1).union([2, 1]); // => [1, 2]
     */
    union<Others extends (readonly unknown[])[]>(
      ...others: Others
    ): List<T | Others[number][number]>;
  }
}

export function union<T>(this: List<T>, ...others: (readonly unknown[])[]): List<unknown> {
  return unionOf([this, ...others.map(toArray)]);
}
