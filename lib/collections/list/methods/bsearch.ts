import { ABOVE, directionOf, HERE, HERE_OR_BELOW } from "../../../algorithms/bisection.js";
import { BlockGives, origin } from "../../../methods/shared/method.js";
import type { Nil } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Finds an element of a sorted List by binary search. If the function returns booleans, it
     * finds the first element for which that is true. If it returns `compare(target, element)`, it
     * finds one that equals the target.
     * @example
     * List.of(1, 4, 9).bsearch((n) => n > 2); // => 4
     */
    bsearch(): Enumerator<T, T | undefined>;
    bsearch(block: (element: T) => boolean | number | Nil): T | undefined;

    /**
     * Finds an index in a sorted List by binary search, or returns `undefined`. It takes the same
     * functions as `bsearch`.
     * @example
     * List.of(1, 4, 9).bsearchIndex((n) => n > 2); // => 1
     */
    bsearchIndex(): Enumerator<T, number | undefined>;
    bsearchIndex(block: (element: T) => boolean | number | Nil): number | undefined;
  }
}

/** Yields each probe, gets the block's answer, and returns the index of the match. */
function* searchIndex(list: unknown[]): Generator<unknown, number | undefined, unknown> {
  let match: number | undefined;
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const direction = directionOf(yield list[middle]);
    if (direction === HERE) return middle;
    if (direction === HERE_OR_BELOW) match = middle;
    if (direction === ABOVE) low = middle + 1;
    else high = middle;
  }
  return match;
}

function* searchElement(list: unknown[]): Generator<unknown, unknown, unknown> {
  const index = yield* searchIndex(list);
  return index === undefined ? undefined : list[index];
}

export const bsearch = origin(({ receiver }) => searchElement(receiver as List<unknown>), {
  answer: BlockGives.Verdict,
});

export const bsearchIndex = origin(({ receiver }) => searchIndex(receiver as List<unknown>), {
  answer: BlockGives.Verdict,
});
