import { toInteger } from "../../values/conversion.js";
import { IndexError } from "../../values/errors.js";
import { brief } from "../../values/inspect.js";
import { type Interval, isBeginless, isOpenEnded, isRange } from "../../values/interval.js";
import { traced } from "../../values/trace.js";
import type { Range } from "../range/range.js";

/** Positions from `start` up to, but without, `end`. */
export type Span = [start: number, end: number];

/** A negative index counts from the end. */
export function positionOf(list: unknown[], index: unknown): number {
  const position = toInteger(index);
  return position < 0 ? position + list.length : position;
}

export function isWithin(list: unknown[], position: number): boolean {
  return position >= 0 && position < list.length;
}

function spanOfRange(list: unknown[], range: Interval): Span {
  const start = isBeginless(range) ? 0 : positionOf(list, range.begin);
  const end = isOpenEnded(range)
    ? list.length
    : positionOf(list, range.end) + (range.excludeEnd ? 0 : 1);
  return [start, Math.max(start, end)];
}

/** For the methods whose range may reach past the end, but not before the start. */
export function reachOf(list: unknown[], range: Interval): Span {
  const span = spanOfRange(list, range);
  if (span[0] < 0) {
    throw traced(new RangeError(`${brief(range)} starts before a List of ${list.length}`));
  }
  return span;
}

/** The arguments of Ruby's `a[range]` and `a[start, length]`. */
export type PartArguments = [startOrRange: number | Range<number>, length?: number];

/** The part that they mean, or nil where Ruby gives nil. */
export function partOf(list: unknown[], args: PartArguments): Span | undefined {
  const [first, length] = args;
  const [start, end] =
    args.length === 1 && isRange(first)
      ? spanOfRange(list, first)
      : spanFrom(positionOf(list, first), length);
  if (start < 0 || start > list.length || end < start) return undefined;
  return [start, Math.min(end, list.length)];
}

export function spanFrom(start: number, length: unknown): Span {
  return [start, start + toInteger(length)];
}

export function beforeStart(list: unknown[], index: number): IndexError {
  return traced(new IndexError(`index ${index} is before the start of a List of ${list.length}`));
}
