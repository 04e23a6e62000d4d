import { checkLength } from "../../../algorithms/lengths.js";
import { ArgumentError } from "../../../values/errors.js";
import { isRange } from "../../../values/interval.js";
import type { Range } from "../../range/range.js";
import type { List } from "../list.js";
import { positionOf, reachOf } from "../positions.js";
import { blankList } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns the elements at several indexes or Ranges of indexes, with `undefined` for each that
     * is outside the List.
     * @example
     * List.of("a", "b", "c").valuesAt(0, range(2, 3)); // => ["a", "c", nil]
     */
    valuesAt(...selectors: (number | Range<number>)[]): List<T | undefined>;
  }
}

export function valuesAt<T>(
  this: List<T>,
  ...selectors: (number | Range<number>)[]
): List<T | undefined> {
  const values = blankList<T | undefined>(selectors.length);
  let count = 0;
  for (const selector of selectors) {
    if (isRange(selector)) {
      const [start, end] = reachOf(this, selector);
      checkLength(count + end - start, ArgumentError);
      for (let at = start; at < end; at++) values[count++] = this[at];
    } else {
      values[count++] = this[positionOf(this, selector)];
    }
  }
  if (count < values.length) values.length = count;
  return values;
}
