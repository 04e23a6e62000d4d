import { operatorNamed } from "../../algorithms/operators.js";
import type { Size } from "../../methods/shared/method.js";
import { NumberIterator } from "../../pass/source.js";
import { isInteger, isNil, respondsTo } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import {
  inKindOf,
  integerCount,
  type Interval,
  isBeginless,
  isOpenEnded,
  isUpTo,
  lastInteger,
  orderOfEnds,
} from "../../values/interval.js";
import { isCalendarDay } from "../../values/library.js";
import { stringsUpTo, successorOf } from "../../values/succession.js";
import { traced } from "../../values/trace.js";

type Numeric = number | bigint;
type Ends = Pick<Interval, "begin" | "end">;

export function cannotIterate(from: unknown): TypeError {
  return traced(new TypeError(`cannot iterate from ${brief(from)}: it has no succ, so use step`));
}

export function hasSuccessor(value: unknown): boolean {
  return (
    isInteger(value) ||
    typeof value === "string" ||
    respondsTo(value, "succ") ||
    isCalendarDay(value)
  );
}

/** An integer of a range: in the kind of its begin, unless only the kind of its end can hold it. */
export function integerOf({ begin, end }: Ends, integer: bigint): Numeric {
  const isBig = typeof end === "bigint" && (isNil(begin) || !Number.isSafeInteger(Number(integer)));
  return isBig ? integer : inKindOf(begin, integer);
}

/** `count` integers of a range, a step apart. */
export function progression(
  range: Ends,
  first: Numeric,
  step: Numeric,
  count: number,
): Iterable<unknown> {
  const isBig = typeof range.begin === "bigint" || typeof range.end === "bigint";
  return isBig
    ? bigProgression(range, BigInt(first), BigInt(step), count)
    : new NumberIterator(Number(first), Number(step), count);
}

function* bigProgression(
  range: Ends,
  first: bigint,
  step: bigint,
  count: number,
): Generator<Numeric> {
  for (let at = 0; at < count; at++) yield integerOf(range, first + BigInt(at) * step);
}

export function sizeOfRange(range: Interval): Size {
  const { begin, end } = range;
  if (Number.isSafeInteger(begin) && Number.isSafeInteger(end)) {
    return Math.max((end as number) - (begin as number) + (range.excludeEnd ? 0 : 1), 0);
  }
  if (!hasSuccessor(range.begin)) throw cannotIterate(range.begin);
  if (isInteger(range.begin) && isOpenEnded(range)) return Infinity;
  const count = integerCount(range);
  return count === undefined ? count : Number(count);
}

export function elementsOf(range: Interval): Iterable<unknown> {
  const { begin, end, excludeEnd } = range;
  const size = sizeOfRange(range);
  if (size !== undefined) return progression(range, begin as Numeric, 1, size);
  if (typeof begin === "string" && typeof end === "string") {
    return stringsUpTo(begin, end, excludeEnd);
  }
  return successors(range);
}

function* successors({ begin, end, excludeEnd }: Interval): Generator<unknown> {
  for (let value = begin; isUpTo(value, end, excludeEnd);) {
    yield value;
    if (value === "" || orderOfEnds(value, end) === 0) return;
    if (isInteger(value)) value = operatorNamed("+")(value, 1);
    else if (typeof value === "string") value = successorOf(value);
    else if (respondsTo(value, "succ")) value = value.succ();
    else if (isCalendarDay(value)) value = value.add({ days: 1 });
    else throw cannotIterate(value);
  }
}

/** The elements from the last down, where they are integers that need no walk to find. */
export function descent(
  range: Interval,
  most = Infinity,
): { size: number; elements: Iterable<unknown> } | undefined {
  const { begin, end, excludeEnd } = range;
  const count = isBeginless(range) && isInteger(end) ? Infinity : integerCount(range);
  if (count === undefined) return undefined;
  const size = Math.min(Number(count), most);
  const last = size > 0 ? lastInteger(end as number, excludeEnd) : 0n;
  const ends = { begin: isBeginless(range) ? undefined : begin, end };
  return { size, elements: progression(ends, last, -1, size) };
}

export function openEndError(range: Interval, wanted: string): RangeError {
  return traced(
    new RangeError(`${brief(range)} is open and has no ${wanted}: use lazy() or first(n)`),
  );
}
