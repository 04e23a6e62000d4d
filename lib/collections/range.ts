import { binarySearch } from "../algorithms/binary-search.js";
import { Pass } from "../algorithms/driver.js";
import { each } from "../algorithms/iterating.js";
import { type Call, type Method, never, OPTIONAL, type Size } from "../algorithms/method.js";
import {
  elementsOf,
  progression,
  sizeOfRange,
  stepCount,
  stepOf,
  stepsOf,
} from "../algorithms/range-walks.js";
import { dispatch, membersFor, takeBlock } from "../engine/dispatch.js";
import { ELEMENTS, ENDLESS, markStandard } from "../engine/protocol.js";
import type { RangeMethods, RangeOptions } from "../signatures/range.js";
import { noMethod, wrongType } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { ArgumentError } from "../values/errors.js";
import { brief, inspect, printing } from "../values/inspect.js";
import {
  covers,
  inKindOf,
  type Interval,
  isBeginless,
  isOpenEnded,
  isUpTo,
  orderOfEnds,
  overlaps,
} from "../values/interval.js";
import {
  isInteger,
  isNil,
  isNumeric,
  isObject,
  isTruthy,
  type Nil,
  propertyOf,
} from "../values/kinds.js";
import { brand, define } from "../values/members.js";
import { Enumerable } from "./enumerable.js";
import type { Enumerator } from "./enumerator.js";
import { rangeShortcuts } from "./range-shortcuts.js";
import { runtime } from "./runtime.js";

/** What makes two ranges equal. An infinite end is the same as none. */
function identityOf(range: Interval): unknown[] {
  return [
    isBeginless(range) ? null : range.begin,
    isOpenEnded(range) ? null : range.end,
    range.excludeEnd,
  ];
}

const RangeClass = class Range extends (Enumerable as new () => object) implements Interval {
  readonly begin: unknown;
  readonly end: unknown;
  readonly excludeEnd: boolean;

  constructor(begin: unknown, end: unknown, options?: unknown) {
    super();
    if (!isNil(options) && !isObject(options)) throw wrongType(options, "{ excludeEnd: boolean }");
    if (orderOfEnds(begin, end) === undefined) {
      throw new ArgumentError(
        `bad value for range: ${brief(begin)} and ${brief(end)} have no order`,
      );
    }
    this.begin = begin ?? undefined;
    this.end = end ?? undefined;
    this.excludeEnd = isTruthy(propertyOf(options, "excludeEnd"));
    if (new.target === Range) Object.freeze(this);
  }

  get size(): Size {
    return sizeOfRange(this);
  }

  get [ENDLESS](): boolean {
    return isOpenEnded(this);
  }

  [ELEMENTS](): Pass {
    return new Pass(() => elementsOf(this));
  }

  [Symbol.iterator](): Iterator<unknown> {
    return elementsOf(this);
  }

  cover(value: unknown): boolean {
    return value instanceof Range ? coversRange(this, value) : covers(this, value);
  }

  matches(value: unknown): boolean {
    return covers(this, value);
  }

  overlap(other: unknown): boolean {
    if (!(other instanceof Range)) throw wrongType(other, "a Range");
    return overlaps(this, other);
  }

  equals(other: unknown): boolean {
    return other instanceof Range && equals(identityOf(this), identityOf(other));
  }

  hashCode(): unknown {
    return identityOf(this);
  }

  inspect(): string {
    const { begin, end } = this;
    const show = (value: unknown, other: unknown): string =>
      isNil(value) && !isNil(other) ? "" : inspect(value);
    return `${show(begin, end)}${this.excludeEnd ? "..." : ".."}${show(end, begin)}`;
  }
};

function coversRange(outer: Interval, inner: Interval): boolean {
  if (isBeginless(inner) ? !isBeginless(outer) : !covers(outer, inner.begin)) return false;
  if (!isUpTo(inner.begin, inner.end, inner.excludeEnd)) return false;
  const isStrict = outer.excludeEnd && !inner.excludeEnd;
  if (isOpenEnded(inner)) return isOpenEnded(outer) && !isStrict;
  if (isUpTo(inner.end, outer.end, isStrict)) return true;
  if (outer.excludeEnd || !inner.excludeEnd) return false;
  // 1..5 covers 1...6, whose greatest element is 5.
  try {
    return covers(outer, rangeShortcuts.max.call(inner));
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

const givenStep = ({ receiver, args }: Call): [Interval, unknown] => [
  receiver as Interval,
  stepOf(receiver as Interval, args),
];

const step: Method = {
  arity: OPTIONAL,
  check: givenStep,
  open: (call) => stepsOf(...givenStep(call)),
  result: ({ receiver }) => receiver,
  size: (call) => stepCount(...givenStep(call)),
  isEndless: (call) =>
    (stepCount(...givenStep(call)) ?? (isOpenEnded(call.receiver as Interval) ? Infinity : 0)) ===
    Infinity,
  inspect(call) {
    const [range, by] = givenStep(call);
    const args = call.args.length > 0 ? `(${inspect(by)})` : "";
    const isArithmetic = isNumeric(range.begin ?? range.end) && isNumeric(by);
    return isArithmetic
      ? `((${inspect(range)}).step${args})`
      : `#<Enumerator: ${inspect(range)}:step${args}>`;
  },
};

const bsearch: Method = {
  open: ({ receiver }) => binarySearch(receiver as Interval),
  isEndless: never,
};

define(
  RangeClass.prototype,
  printing,
  markStandard(rangeShortcuts),
  membersFor(runtime, { each, step, bsearch }),
);
brand(RangeClass, "Range");

/**
 * The values between two ends. Integers, strings and anything with `succ` iterate; anything ordered
 * can be covered. Make one with `range`.
 * @example
 * range("a", "e").select((letter) => letter > "c"); // => ["d", "e"]
 */
export interface Range<out T> extends RangeMethods<T> {}

export interface RangeConstructor {
  new <T>(begin: T | Nil, end: T | Nil, options?: RangeOptions): Range<T>;
  readonly prototype: Range<unknown>;
}

export const Range = RangeClass as unknown as RangeConstructor;

/**
 * Ruby's `begin..end`, or with `excludeEnd`, `begin...end`. A nil or infinite end is open.
 * @throws ArgumentError if the ends have no order.
 * @example
 * range(1, 4, { excludeEnd: true }).toA(); // => [1, 2, 3]
 * range(1, null).first(2); // => [1, 2]
 */
export function range(
  begin: number | Nil,
  end: number | Nil,
  options?: RangeOptions,
): Range<number>;
export function range(
  begin: bigint | Nil,
  end: bigint | number | Nil,
  options?: RangeOptions,
): Range<bigint>;
export function range(
  begin: string | Nil,
  end: string | Nil,
  options?: RangeOptions,
): Range<string>;
export function range<T extends object>(
  begin: T | Nil,
  end: T | Nil,
  options?: RangeOptions,
): Range<T>;
export function range(begin: unknown, end: unknown, options?: unknown): unknown {
  return new RangeClass(begin, end, options);
}

const countOf = ({ receiver }: Call): number => Math.max(Number(receiver), 0);

const counting: Method = {
  open: (call) => progression(inKindOf(call.receiver, 0n), 1, countOf(call)),
  result: ({ receiver }) => receiver,
  size: countOf,
};

/**
 * Ruby's `count.times`: calls the block with 0, 1, and so on, and gives `count`.
 * @example
 * times(3).map((n) => n * 2); // => [0, 2, 4]
 */
export function times(count: number): Enumerator<number, number>;
export function times(count: number, block: (index: number) => unknown): number;
export function times(count: unknown, ...args: unknown[]): unknown {
  if (!isInteger(count)) throw noMethod(count, "times");
  return dispatch(runtime, "times", counting, count, args, takeBlock(args));
}
