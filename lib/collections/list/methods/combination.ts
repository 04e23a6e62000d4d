import type { Enumerator } from "../../enumerator/enumerator.js";
import { ANY_POSITION, arrangement, waysToPick } from "../arrangements.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Yields each way to choose `size` elements, in their order. The rows are made one at a time.
     * @example
     * List.of(1, 2, 3).combination(2).toA(); // => [[1, 2], [1, 3], [2, 3]]
     */
    combination(size: number): Enumerator<List<T>, this>;
    combination(size: number, block: (row: List<T>) => unknown): this;

    /**
     * Like `combination`, but an element may be chosen again.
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
