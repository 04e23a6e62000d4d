import { OPTIONAL } from "../../../methods/shared/arguments.js";
import type { Nil } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { ANY_POSITION, arrangement, waysToPick } from "../arrangements.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Enumerates the permutations: every order of `size` elements, or of all of them. The rows are
     * made one at a time. If the order does not count, use `combination`.
     * @example
     * List.of(1, 2).permutation().toA(); // => [[1, 2], [2, 1]]
     */
    permutation(size?: number | Nil): Enumerator<List<T>, this>;
    permutation(block: (row: List<T>) => unknown): this;
    permutation(size: number | Nil, block: (row: List<T>) => unknown): this;

    /**
     * Enumerates every sequence of `size` elements, where one may be used more than once.
     * @example
     * List.of(0, 1).repeatedPermutation(8).size; // => 256
     */
    repeatedPermutation(size: number): Enumerator<List<T>, this>;
    repeatedPermutation(size: number, block: (row: List<T>) => unknown): this;
  }
}

export const permutation = arrangement(
  { ...ANY_POSITION, isDistinct: true },
  (length, width) => waysToPick(length, width, { isOrdered: true }),
  OPTIONAL,
);

export const repeatedPermutation = arrangement(ANY_POSITION, (length, width) => length ** width);
