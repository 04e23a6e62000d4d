import { toInteger, wrongType } from "../values/conversion.js";
import { ArgumentError } from "../values/errors.js";
import { brief } from "../values/inspect.js";
import {
  integerCount,
  type Interval,
  isBeginless,
  isOpenEnded,
  isUpTo,
  orderOfEnds,
} from "../values/interval.js";
import { isInteger, isNil, isNumeric, respondsTo } from "../values/kinds.js";
import { compare } from "../values/order.js";
import { stringsUpTo, successorOf } from "../values/succession.js";
import type { Size } from "./method.js";
import { operatorNamed } from "./operators.js";

type Numeric = number | bigint;

export function cannotIterate(from: unknown): TypeError {
  return new TypeError(
    `cannot iterate from ${brief(from)}: only integers, strings and values with succ have a successor`,
  );
}

export function hasSuccessor(value: unknown): boolean {
  return isInteger(value) || typeof value === "string" || respondsTo(value, "succ");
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
  if (typeof begin === "string" && typeof end === "string")
    return stringsUpTo(begin, end, excludeEnd);
  return successors(range);
}

function* successors({ begin, end, excludeEnd }: Interval): Generator<unknown> {
  for (let value = begin; isUpTo(value, end, excludeEnd);) {
    yield value;
    if (value === "" || orderOfEnds(value, end) === 0) return;
    if (isInteger(value)) value = operatorNamed("+")(value, 1);
    else if (typeof value === "string") value = successorOf(value);
    else if (respondsTo(value, "succ")) value = value.succ();
    else throw cannotIterate(value);
  }
}

/** The step that `Range#step` was given, or its default. */
export function stepOf({ begin, end }: Interval, args: readonly unknown[]): unknown {
  const isNumbers = isNumeric(begin) || (isNil(begin) && isNumeric(end));
  if (args.length === 0 && !isNumbers && typeof begin !== "string") {
    throw new ArgumentError(`step is required for a range from ${brief(begin)}`);
  }
  const step = args.length > 0 ? args[0] : 1;
  if (isNumbers && isNumeric(step) && step == 0) throw new ArgumentError("step can't be 0");
  return step;
}

/** The number of steps, where the ends and the step are numbers. */
export function stepCount(range: Interval, step: unknown): Size {
  const { begin, end, excludeEnd } = range;
  if (!isNumeric(begin) || !isNumeric(step) || !(isNil(end) || isNumeric(end))) return undefined;
  if (isNil(end) && Number.isFinite(Number(step))) return Infinity;
  if (!isInteger(begin) || !isInteger(end) || !isInteger(step)) {
    return floatStepCount(Number(begin), Number(end ?? Number(step)), Number(step), excludeEnd);
  }
  const direction = step < 0 ? -1n : 1n;
  const span = (BigInt(end) - BigInt(begin)) * direction - (excludeEnd ? 1n : 0n);
  return span < 0 ? 0 : Number(span / (BigInt(step) * direction)) + 1;
}

// The quotient is allowed the rounding error of its three operands, so that 0.3 is three steps of 0.1.
function floatStepCount(begin: number, end: number, step: number, excludeEnd: boolean): number {
  if (!Number.isFinite(step)) return Number(step > 0 ? begin <= end : begin >= end);
  const quotient = (end - begin) / step;
  if (excludeEnd ? !(quotient > 0) : !(quotient >= 0)) return 0;
  const magnitude = Math.abs(begin) + Math.abs(end) + Math.abs(end - begin);
  const slack = Math.min((magnitude / Math.abs(step)) * Number.EPSILON, 0.5);
  const last = Math.max(Math.floor(excludeEnd ? quotient - slack : quotient + slack), 0);
  const room = (end - ((last + 1) * step + begin)) * Math.sign(step);
  return last + (begin !== end && (excludeEnd ? room > 0 : room >= 0) ? 2 : 1);
}

export function* stepsOf(range: Interval, step: unknown): Generator<unknown> {
  const { begin, end } = range;
  if (isBeginless(range))
    throw new ArgumentError(`cannot step through the beginless ${brief(range)}`);
  const count = stepCount(range, step);
  if (count === undefined) {
    yield* typeof begin === "string" && isInteger(step)
      ? everyNth(range, toInteger(step))
      : sums(range, step);
  } else if (isInteger(begin) && isInteger(step)) {
    yield* progression(begin, step, count);
  } else {
    for (let at = 0; at < count; at++) {
      const value = at === 0 ? Number(begin) : at * Number(step) + Number(begin);
      const overshoots = isNumeric(end) && (Number(step) > 0 ? value > end : value < end);
      yield overshoots ? Number(end) : value;
    }
  }
}

function* everyNth(range: Interval, step: number): Generator<unknown> {
  let at = 0;
  for (const element of elementsOf(range)) {
    if (at === 0 || (step > 0 && at % step === 0)) yield element;
    at++;
  }
}

/** Steps with `+`, in whichever direction the range runs. */
function* sums(range: Interval, step: unknown): Generator<unknown> {
  const { begin, end, excludeEnd } = range;
  const isOpen = isOpenEnded(range);
  if (isNumeric(begin) && !isNumeric(step)) throw wrongType(step, "a number to step by");
  const add = operatorNamed("+");
  const direction = isOpen ? -1 : compare(begin, end);
  if (!isOpen && direction !== 0 && compare(begin, add(begin, step)) !== direction) return;
  let value = begin;
  for (
    ;
    isOpen || (direction !== 0 && compare(value, end) === direction);
    value = add(value, step)
  ) {
    yield value;
  }
  if (!excludeEnd && compare(value, end) === 0) yield value;
}
