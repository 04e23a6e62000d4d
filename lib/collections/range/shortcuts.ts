import { operatorNamed } from "../../algorithms/operators.js";
import { listOf } from "../../algorithms/results.js";
import { dispatch } from "../../calls/dispatch.js";
import type { Member } from "../../calls/members.js";
import { hasStandardEach, markStandard } from "../../calls/protocol.js";
import { takeBlock } from "../../methods/shared/arguments.js";
import { itself, origin } from "../../methods/shared/method.js";
import { enumerableMethods } from "../../methods/shared/tables.js";
import { checkArity, toCount, wrongType } from "../../values/conversion.js";
import { isFunction, isInteger, isNumeric } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import {
  covers,
  inKindOf,
  integerCount,
  type Interval,
  isBeginless,
  isOpenEnded,
  isUpTo,
  lastInteger,
} from "../../values/interval.js";
import { isCalendarDay } from "../../values/library.js";
import { enumerableDefaults, runtime } from "../runtime.js";
import { hasSuccessor, integerOf, progression, sizeOfRange } from "./walks.js";

function needEnd(range: Interval, isOpen: boolean, wanted: string): void {
  if (isOpen) {
    throw new RangeError(`${brief(range)} is open and has no ${wanted}: use lazy() or first(n)`);
  }
}

interface Descent {
  size: number;
  elements: Iterable<unknown>;
}

/** The elements from the last down, where they are integers that need no walk to find. */
function descent(range: Interval, most = Infinity): Descent | undefined {
  const { begin, end, excludeEnd } = range;
  const count = isBeginless(range) && isInteger(end) ? Infinity : integerCount(range);
  if (count === undefined) return undefined;
  const size = Math.min(Number(count), most);
  const last = size > 0 ? lastInteger(end as number, excludeEnd) : 0n;
  return {
    size,
    elements: progression({ begin: isBeginless(range) ? undefined : begin, end }, last, -1, size),
  };
}

/** Only for a range that has a `descent`. */
const reverseIntegers = origin(
  ({ receiver }) => (descent(receiver as Interval) as Descent).elements,
  {
    isOwn: true,
    result: itself,
    size: ({ receiver }) => descent(receiver as Interval)?.size,
    isEndless: ({ receiver }) => isBeginless(receiver as Interval),
  },
);

function firstFew(range: Interval, args: unknown[]): unknown {
  const elements = enumerableDefaults.first.apply(range, args);
  // Even a count of zero needs a range that can be iterated.
  sizeOfRange(range);
  return elements;
}

function lastFew(range: Interval, wanted: unknown): unknown[] {
  const count = toCount(wanted);
  const tail = hasStandardEach(range) && descent(range, count);
  if (tail) return listOf([...tail.elements].reverse());
  const elements = enumerableDefaults.toA.call(range) as unknown[];
  return listOf(elements, Math.max(elements.length - count, 0));
}

function min(this: Interval, ...args: unknown[]): unknown {
  needEnd(this, isBeginless(this), "minimum");
  if (isFunction(args.at(-1))) return enumerableDefaults.min.apply(this, args);
  if (args.length > 0) return firstFew(this, args);
  return isUpTo(this.begin, this.end, this.excludeEnd) ? this.begin : undefined;
}

function max(this: Interval, ...args: unknown[]): unknown {
  const { begin, end, excludeEnd } = this;
  needEnd(this, isOpenEnded(this), "maximum");
  const mustCompare = excludeEnd && !isNumeric(end);
  if (args.length === 1 && !isFunction(args[0]) && !mustCompare) {
    return lastFew(this, args[0]).reverse();
  }
  if (args.length > 0 || mustCompare) {
    needEnd(this, isBeginless(this), "first element");
    return enumerableDefaults.max.apply(this, args);
  }
  if (!isUpTo(begin, end, false)) return undefined;
  if (!excludeEnd) return end;
  if (!isInteger(end)) throw wrongType(end, "an integer as the excluded end");
  if (!isUpTo(begin, end, true)) return undefined;
  if (!isBeginless(this) && !isInteger(begin)) {
    throw wrongType(begin, "an integer before an excluded end");
  }
  return inKindOf(end, lastInteger(end, true));
}

const isCharacter = (value: unknown): boolean =>
  typeof value === "string" && /^\p{ASCII}$/u.test(value);

function include(this: Interval, ...args: unknown[]): unknown {
  checkArity("include", args.length, 1, 1);
  const { begin, end } = this;
  const model = begin ?? end;
  if (isNumeric(model) || isCalendarDay(model) || !hasSuccessor(model)) {
    return covers(this, args[0]);
  }
  if (isBeginless(this) || isOpenEnded(this)) {
    throw new TypeError(`cannot walk the open ${brief(this)}: use cover`);
  }
  // In Ruby a range of ASCII characters includes its end, even where it is empty.
  if (args[0] === end && !this.excludeEnd && isCharacter(begin) && isCharacter(end)) return true;
  return (
    (typeof begin !== "string" || typeof args[0] === "string") &&
    enumerableDefaults.include.apply(this, args)
  );
}

export function coversRange(outer: Interval, inner: Interval): boolean {
  if (isBeginless(inner) ? !isBeginless(outer) : !covers(outer, inner.begin)) return false;
  if (!isUpTo(inner.begin, inner.end, inner.excludeEnd)) return false;
  const isStrict = outer.excludeEnd && !inner.excludeEnd;
  if (isOpenEnded(inner)) return isOpenEnded(outer) && !isStrict;
  if (isUpTo(inner.end, outer.end, isStrict)) return true;
  if (outer.excludeEnd || !inner.excludeEnd) return false;
  // 1..5 covers 1...6, whose greatest element is 5.
  try {
    return covers(outer, max.call(inner));
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

const shortcuts = {
  min,
  max,
  include,
  member: include,

  minmax(this: Interval, ...args: unknown[]): unknown {
    return args.length > 0
      ? enumerableDefaults.minmax.apply(this, args)
      : listOf([min.call(this), max.call(this)]);
  },

  first(this: Interval, ...args: unknown[]): unknown {
    needEnd(this, isBeginless(this), "first element");
    return args.length > 0 ? firstFew(this, args) : this.begin;
  },

  count(this: Interval, ...args: unknown[]): unknown {
    if (args.length > 0) return enumerableDefaults.count.apply(this, args);
    if (isBeginless(this) || isOpenEnded(this)) return Infinity;
    return Number(integerCount(this) ?? enumerableDefaults.count.call(this));
  },

  sum(this: Interval, ...args: unknown[]): unknown {
    const [start] = args.length > 0 ? args : [0];
    const count = integerCount(this);
    if (count === undefined || args.length > 1 || !isNumeric(start)) {
      return enumerableDefaults.sum.apply(this, args);
    }
    const total = (count * (2n * BigInt(this.begin as number) + count - 1n)) / 2n;
    return operatorNamed("+")(start, typeof start === "bigint" ? total : integerOf(this, total));
  },

  reverseEach(this: Interval, ...args: unknown[]): unknown {
    const method = descent(this) ? reverseIntegers : enumerableMethods.reverseEach;
    return dispatch(runtime, "reverseEach", method, this, args, takeBlock(args));
  },
};

function last(this: Interval, ...args: unknown[]): unknown {
  checkArity("last", args.length, 0, 1);
  needEnd(this, isOpenEnded(this), "last element");
  return args.length === 0 ? this.end : lastFew(this, args[0]);
}

/** The Enumerable methods that a Range answers from its ends, unless a subclass has its own `each`. */
export const rangeShortcuts: Record<string, Member> = { last } as Record<string, Member>;
for (const [name, shortcut] of Object.entries(shortcuts)) {
  rangeShortcuts[name] = function (...args) {
    const method = hasStandardEach(this)
      ? shortcut
      : enumerableDefaults[name as keyof typeof shortcuts];
    return method.apply(this as Interval, args);
  };
}
markStandard(rangeShortcuts);
