import { type OperatorFunction, operatorNamed } from "../../../algorithms/operators.js";
import { OPTIONAL } from "../../../methods/shared/arguments.js";
import { type CallView, itself, origin, type Size } from "../../../methods/shared/method.js";
import { toInteger, wrongType } from "../../../values/conversion.js";
import { ArgumentError } from "../../../values/errors.js";
import { isInteger, isNil, isNumeric, respondsTo } from "../../../values/guards.js";
import { brief, inspect } from "../../../values/inspect.js";
import { type Interval, isBeginless, isOpenEnded } from "../../../values/interval.js";
import { isTimeOfDay } from "../../../values/library.js";
import { compare, type Ordering } from "../../../values/order.js";
import { traced } from "../../../values/trace.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { elementsOf, progression } from "../elements.js";
import type { Stride } from "../signatures.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * Counts through the range in steps of a given size. Numbers may step by a fraction or
     * downwards, strings by a count, and other values by whatever can be added to them. Without a
     * function it returns an Enumerator.
     * @throws ArgumentError if a numeric step is zero.
     * @example
     * range(0, 0.3).step(0.1).toA(); // => [0, 0.1, 0.2, 0.3]
     */
    step(step?: Stride<T>): Enumerator<T, this>;
    step(block: (element: T) => unknown): this;
    step(step: Stride<T>, block: (element: T) => unknown): this;
  }
}

/** The step that `Range#step` was given, or its default. */
function stepOf(range: Interval, args: readonly unknown[]): unknown {
  const { begin, end } = range;
  const isNumbers = isNumeric(begin) || (isNil(begin) && isNumeric(end));
  if (args.length === 0 && !isNumbers && typeof begin !== "string") {
    throw traced(new ArgumentError(`step is required for a range from ${brief(begin)}`));
  }
  const step = args.length > 0 ? args[0] : 1;
  if (isNumbers && isNumeric(step) && step == 0) throw traced(new ArgumentError("step can't be 0"));
  if (isNil(begin) && !(isNumbers && isNumeric(step))) throw beginless(range);
  return step;
}

function beginless(range: Interval): ArgumentError {
  return traced(new ArgumentError(`cannot step through the beginless ${brief(range)}`));
}

/** The number of steps, where the ends and the step are numbers. */
function stepCount(range: Interval, step: unknown): Size {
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

function stepsOf(range: Interval, step: unknown): Iterable<unknown> {
  const { begin } = range;
  if (isBeginless(range)) throw beginless(range);
  const count = stepCount(range, step);
  if (count === undefined) {
    if (isTimeOfDay(begin) && !isOpenEnded(range)) return timesOfDay(range, step);
    return typeof begin === "string" && isInteger(step)
      ? everyNth(range, toInteger(step))
      : sums(range, step);
  }
  return isInteger(begin) && isInteger(step)
    ? progression(range, begin, step, count)
    : fractions(range, Number(step), count);
}

function* fractions({ begin, end }: Interval, step: number, count: number): Generator<number> {
  for (let at = 0; at < count; at++) {
    const value = at === 0 ? Number(begin) : at * step + Number(begin);
    const overshoots = isNumeric(end) && (step > 0 ? value > end : value < end);
    yield overshoots ? Number(end) : value;
  }
}

function* everyNth(range: Interval, step: number): Generator<unknown> {
  let at = 0;
  for (const element of elementsOf(range)) {
    if (at === 0 || (step > 0 && at % step === 0)) yield element;
    at++;
  }
}

/** A clock wraps at midnight, so the steps go by the time that has passed since the begin. */
function* timesOfDay({ begin, end, excludeEnd }: Interval, step: unknown): Generator<unknown> {
  const time = begin as { until(end: unknown): Duration };
  const span = time.until(end);
  const stride = span.subtract(span).add(step).total("nanoseconds");
  const length = span.total("nanoseconds");
  if (length !== 0 && Math.sign(stride) !== Math.sign(length)) return;
  const add = operatorNamed("+");
  let value = begin;
  for (
    let passed = 0;
    Math.abs(passed) < Math.abs(length) || (passed === length && !excludeEnd);
    passed += stride
  ) {
    yield value;
    if (passed === length) return;
    value = add(value, step);
  }
}

/** What `timesOfDay` needs of a `Temporal.Duration`. */
interface Duration {
  add(other: unknown): Duration;
  subtract(other: Duration): Duration;
  total(unit: string): number;
}

/** The order of a value and the next. A duration that knows its sign is asked, since the very first step may wrap round. */
function directionOf(step: unknown, begin: unknown, add: OperatorFunction): Ordering {
  const order = compare(begin, add(begin, step));
  if (order === 0 || !respondsTo(step, "isNegative")) return order;
  return step.isNegative() ? 1 : -1;
}

/** Steps with `+`, in whichever direction the range runs. */
function* sums(range: Interval, step: unknown): Generator<unknown> {
  const { begin, end, excludeEnd } = range;
  const isOpen = isOpenEnded(range);
  if (isNumeric(begin) && !isNumeric(step)) throw wrongType(step, "a number to step by");
  const add = operatorNamed("+");
  const direction = isOpen ? -1 : compare(begin, end);
  if (!isOpen && direction !== 0 && directionOf(step, begin, add) !== direction) return;
  let value = begin;
  while (isOpen || (direction !== 0 && compare(value, end) === direction)) {
    yield value;
    const previous = value;
    value = add(value, step);
    // It has wrapped round, as a clock does, and would pass these values again for ever.
    if (!isOpen && compare(previous, value) !== direction) return;
  }
  if (!excludeEnd && compare(value, end) === 0) yield value;
}

const givenStep = ({ receiver, args }: CallView): [Interval, unknown] => [
  receiver as Interval,
  stepOf(receiver as Interval, args),
];

export const step = origin((call) => stepsOf(...givenStep(call)), {
  takes: OPTIONAL,
  check: givenStep,
  result: itself,
  size: (call) => stepCount(...givenStep(call)),
  isEndless(call) {
    const [range, by] = givenStep(call);
    const count = stepCount(range, by);
    return count === undefined ? isOpenEnded(range) : count === Infinity;
  },
  inspect(call) {
    const [range, by] = givenStep(call);
    const args = call.args.length > 0 ? `(${inspect(by)})` : "";
    const isArithmetic = isNumeric(range.begin ?? range.end) && isNumeric(by);
    return isArithmetic
      ? `((${inspect(range)}).step${args})`
      : `#<Enumerator: ${inspect(range)}:step${args}>`;
  },
});
