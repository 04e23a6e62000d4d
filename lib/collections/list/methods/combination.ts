import type { Enumerator } from "../../enumerator/enumerator.js";
import { ANY_POSITION, arrangement, waysToPick } from "../arrangements.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Enumerates the combinations: every way to choose `size` elements, where their order does not
     * count. The rows are made one at a time. If the order counts, use `permutation`.
     * @example
     * List.of(1, 2, 3).combination(2).toA(); // => [[1, 2], [1, 3], [2, 3]]
     */
    combination(size: number): Enumerator<List<T>, this>;
    combination(size: number, block: (row: List<T>) => unknown): this;

    /**
     * Enumerates every way to choose `size` elements, where one may be chosen more than once and
     * their order does not count.
     * @example
     * List.of(1, 2).repeatedCombination(2).toA(); // => [[1, 1], [1, 2], [2, 2]]
     */
    repeatedCombination(size: number): Enumerator<List<T>, this>;
    repeatedCombination(size: number, block: (row: List<T>) => unknown): this;
  }
}

export const combination = arrangement(
  { after: (previous) => previous + 1, reserves: 1, isDistinct: false },
  (length, width) => waysToPick(length, width, { isOrdered: false }),
);

export const repeatedCombination = arrangement(
  { ...ANY_POSITION, after: (previous) => previous },
  (length, width) => waysToPick(length + width - 1, width, { isOrdered: false }),
);
