import { brief } from "../values/inspect.js";
import {
  integerCount,
  type Interval,
  isOpenEnded,
  isUpTo,
  orderOfEnds,
} from "../values/interval.js";
import { isInteger, respondsTo } from "../values/kinds.js";
import { isCalendarDay } from "../values/library.js";
import { stringsUpTo, successorOf } from "../values/succession.js";
import type { Size } from "./method.js";
import { operatorNamed } from "./operators.js";

type Numeric = number | bigint;

function cannotIterate(from: unknown): TypeError {
  return new TypeError(`cannot iterate from ${brief(from)}: it has no succ, so use step`);
}

export function hasSuccessor(value: unknown): boolean {
  return (
    isInteger(value) ||
    typeof value === "string" ||
    respondsTo(value, "succ") ||
    isCalendarDay(value)
  );
}

export function* progression(first: Numeric, step: Numeric, count: number): Generator<Numeric> {
  if (typeof first === "bigint") {
    for (let at = 0; at < count; at++) yield first + BigInt(at) * BigInt(step);
  } else {
    for (let at = 0; at < count; at++) yield first + at * Number(step);
  }
}

export function sizeOfRange(range: Interval): Size {
  if (!hasSuccessor(range.begin)) throw cannotIterate(range.begin);
  if (isInteger(range.begin) && isOpenEnded(range)) return Infinity;
  const count = integerCount(range);
  return count === undefined ? count : Number(count);
}

export function elementsOf(range: Interval): Generator<unknown> {
  const { begin, end, excludeEnd } = range;
  const size = sizeOfRange(range);
  if (size !== undefined) return progression(begin as Numeric, 1, size);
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
