import { arrayOf } from "../../../algorithms/results.js";
import { sortedBy } from "../../../algorithms/sorting.js";
import { BlockGives, blockQuery, type Invocation, query } from "../../../methods/shared/method.js";
import { sorted } from "../../../methods/shared/sorted.js";
import type { Comparator } from "../../../signatures/common.js";
import { refuseAsync, wrongType } from "../../../values/conversion.js";
import { isFunction } from "../../../values/guards.js";
import { naturalOrder, orderFrom } from "../../../values/order.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { callInherited } from "../as-array.js";
import type { List } from "../list.js";
import { overwrite } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Sorts this List in place, as Array's `sort` does, but without a comparator it orders numbers
     * as numbers (see `compare`). For a sorted copy, use `toSorted`.
     * @example
     * List.of(10, 9).sort(); // => [9, 10]
     */
    sort(comparator?: (left: T, right: T) => number): this;

    /**
     * Sorts the elements in ascending order, or by a comparator, into a new List. Numbers are
     * ordered as numbers, and elements that tie keep their order.
     * @example
     * List.of(10, 9).toSorted(); // => [9, 10]
     */
    toSorted(comparator?: Comparator<T>): List<T>;

    /**
     * Sorts this List in ascending order, or by a comparator. It is `toSorted`, in place.
     * @throws ArgumentError if two elements have no order.
     * @example
     * List.of(10, 9).sortInPlace(); // => [9, 10]
     */
    sortInPlace(comparator?: Comparator<T>): this;

    /**
     * Sorts this List by the key that the function returns. It is `sortBy`, in place.
     * @throws ArgumentError if two of them have no order.
     * @example
     * List.of("bb", "a").sortByInPlace((s) => s.length); // => ["a", "bb"]
     */
    sortByInPlace(): Enumerator<T, this>;
    sortByInPlace(keyOf: (element: T) => unknown): this;
  }
}

export function sort<T>(this: List<T>, comparator?: (left: T, right: T) => number): List<T> {
  if (comparator !== undefined) return callInherited(this, "sort", [comparator]);
  return overwrite(this, sortedBy(this, this, naturalOrder, Infinity));
}

export function toSorted<T>(this: List<T>, comparator?: Comparator<T>): List<T> {
  if (comparator !== undefined && !isFunction(comparator)) {
    throw wrongType(comparator, "a comparator");
  }
  refuseAsync(comparator, "toSorted");
  // A copy, since the comparator may change the List.
  const copy = arrayOf(this);
  return sortedBy(copy, copy, orderFrom(comparator), Infinity);
}

function replaceElements({ receiver }: Invocation, elements: unknown): List<unknown> {
  return overwrite(receiver as List<unknown>, elements as unknown[]);
}

export const sortInPlace = query(
  (input, comparator) => sorted(input, undefined, orderFrom(comparator)),
  { answer: BlockGives.Comparison, result: replaceElements },
);

export const sortByInPlace = blockQuery(
  // Ruby asks no block about fewer than two elements.
  (input, keyOf, _, list: List<unknown>) =>
    list.length < 2 ? list : sorted(input, keyOf, naturalOrder),
  { result: replaceElements },
);
