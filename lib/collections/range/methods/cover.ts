import { checkArity } from "../../../values/conversion.js";
import type { Nil } from "../../../values/guards.js";
import {
  covers,
  type Interval,
  isBeginless,
  isOpenEnded,
  isRange,
  isUpTo,
} from "../../../values/interval.js";
import type { Range } from "../range.js";
import { greatestIn } from "./max.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * Tests whether a value, or the whole of another range, lies between the two ends. Unlike
     * `include`, it never iterates.
     * @example
     * range("a", "z").cover("bb"); // => true
     */
    cover(value: T | Range<T> | Nil): boolean;

    /**
     * Tests whether a value lies between the two ends. It is what lets you pass a Range as a
     * pattern, as in `grep`.
     * @example
     * range(1, 5).matches("a"); // => false
     */
    matches(value: unknown): boolean;
  }
}

function coversRange(outer: Interval, inner: Interval): boolean {
  if (isBeginless(inner) ? !isBeginless(outer) : !covers(outer, inner.begin)) return false;
  if (!isUpTo(inner.begin, inner.end, inner.excludeEnd)) return false;
  const isStrict = outer.excludeEnd && !inner.excludeEnd;
  if (isOpenEnded(inner)) return isOpenEnded(outer) && !isStrict;
  if (isUpTo(inner.end, outer.end, isStrict)) return true;
  if (outer.excludeEnd || !inner.excludeEnd) return false;
  // 1..5 covers 1...6, whose greatest element is 5.
  try {
    return covers(outer, greatestIn(inner));
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

export function cover<T>(this: Range<T>, ...args: [value: T | Range<T> | Nil]): boolean {
  checkArity("cover", args.length, 1, 1);
  const [value] = args;
  return isRange(value) ? coversRange(this, value) : covers(this, value);
}

export function matches<T>(this: Range<T>, value: unknown): boolean {
  return covers(this, value);
}
