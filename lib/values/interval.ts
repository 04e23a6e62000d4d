import { ArgumentError } from "./errors.js";
import { isInteger, isNil, isNumeric, isObject } from "./guards.js";
import { brief } from "./inspect.js";
import { areKin, isDateLike } from "./library.js";
import { sharedSymbol } from "./members.js";
import { compare, type Ordering } from "./order.js";
import { traced } from "./trace.js";

/** The ends of a Range. */
export interface Interval {
  readonly begin: unknown;
  readonly end: unknown;
  readonly excludeEnd: boolean;
}

const RANGE = sharedSymbol("Range");

/** By its brand, so that whoever only takes a Range need not load the class. */
export function isRange(value: unknown): value is Interval {
  return isObject(value) && RANGE in value;
}

export function isBeginless({ begin }: Interval): boolean {
  return isNil(begin) || begin === -Infinity;
}

export function isOpenEnded({ end }: Interval): boolean {
  return isNil(end) || end === Infinity;
}

/** What makes two ranges equal. An infinite end is the same as none. */
export function endsOf(range: Interval): unknown[] {
  return [
    isBeginless(range) ? null : range.begin,
    isOpenEnded(range) ? null : range.end,
    range.excludeEnd,
  ];
}

/** The order of an earlier and a later value, where Infinity is an open end for values of any kind. */
export function orderOfEnds(early: unknown, late: unknown): Ordering {
  const isOpen =
    (early === -Infinity && !isNumeric(late)) || (late === Infinity && !isNumeric(early));
  return isOpen || isNil(early) || isNil(late) ? -1 : compare(early, late);
}

/** Whether `value` comes no later than `end`. */
export function isUpTo(value: unknown, end: unknown, excludeEnd: boolean): boolean {
  const ordering = orderOfEnds(value, end);
  return ordering === -1 || (ordering === 0 && !excludeEnd);
}

export function covers({ begin, end, excludeEnd }: Interval, value: unknown): boolean {
  if (isNil(value)) return isNil(begin) && isNil(end);
  if (isObject(value)) refuseOtherDate(begin ?? end, value);
  return isUpTo(begin, value, false) && isUpTo(value, end, excludeEnd);
}

/** A calendar day and a point in time have no order, yet "not covered" would be a wrong answer. */
function refuseOtherDate(bound: unknown, value: object): void {
  if (!isObject(bound) || areKin(bound, value) || !isDateLike(bound) || !isDateLike(value)) return;
  if (compare(bound, value) !== undefined) return;
  throw traced(
    new ArgumentError(
      `comparison of ${brief(bound)} with ${brief(value)} failed: convert one to the other's class`,
    ),
  );
}

export function overlaps(one: Interval, other: Interval): boolean {
  const startsWithin = (early: Interval, late: Interval): boolean =>
    isUpTo(early.begin, late.end, late.excludeEnd);
  return (
    [one, other].every((early) => startsWithin(early, one) && startsWithin(early, other)) &&
    orderOfEnds(one.begin, other.begin) !== undefined &&
    orderOfEnds(one.end, other.end) !== undefined
  );
}

/** The last integer that a finite numeric end lets in. */
export function lastInteger(end: number | bigint, excludeEnd: boolean): bigint {
  if (isInteger(end)) return BigInt(end) - (excludeEnd ? 1n : 0n);
  return BigInt(Math.floor(end));
}

/** How many integers an interval holds, if it starts at an integer and has a finite numeric end. */
export function integerCount({ begin, end, excludeEnd }: Interval): bigint | undefined {
  if (!isInteger(begin) || !isNumeric(end) || end === Infinity) return undefined;
  return end < begin ? 0n : lastInteger(end, excludeEnd) - BigInt(begin) + 1n;
}

/** An integer as a number or as a bigint, whichever `model` is. */
export function inKindOf(model: unknown, integer: bigint): number | bigint {
  return typeof model === "bigint" ? integer : Number(integer);
}
