import { isInteger, isNil, isNumeric } from "./kinds.js";
import { compare } from "./order.js";

/** The ends of a Range. */
export interface Interval {
  readonly begin: unknown;
  readonly end: unknown;
  readonly excludeEnd: boolean;
}

export function isBeginless({ begin }: Interval): boolean {
  return isNil(begin) || begin === -Infinity;
}

export function isOpenEnded({ end }: Interval): boolean {
  return isNil(end) || end === Infinity;
}

/** Whether `value` comes no later than `end`. Where either is nil, nothing holds it back. */
export function isUpTo(value: unknown, end: unknown, excludeEnd: boolean): boolean {
  if (isNil(value) || isNil(end)) return true;
  const ordering = compare(value, end);
  return ordering === -1 || (ordering === 0 && !excludeEnd);
}

export function covers({ begin, end, excludeEnd }: Interval, value: unknown): boolean {
  if (isNil(value)) return isNil(begin) && isNil(end);
  return isUpTo(begin, value, false) && isUpTo(value, end, excludeEnd);
}

export function overlaps(one: Interval, other: Interval): boolean {
  const startsWithin = (early: Interval, late: Interval): boolean =>
    isUpTo(early.begin, late.end, late.excludeEnd);
  const areOrdered = (left: unknown, right: unknown): boolean =>
    isNil(left) || isNil(right) || compare(left, right) !== undefined;
  return (
    [one, other].every((early) => startsWithin(early, one) && startsWithin(early, other)) &&
    areOrdered(one.begin, other.begin) &&
    areOrdered(one.end, other.end)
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
