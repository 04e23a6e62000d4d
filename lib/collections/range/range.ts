import * as methods from "./methods/index.js";
import { openMethod } from "../../calls/hosts.js";
import { ELEMENTS, ENDLESS, hasStandardEach } from "../../calls/protocol.js";
import { JEST_PROPERTIES } from "../../calls/serializing.js";
import type { Size } from "../../methods/shared/method.js";
import { Pass } from "../../pass/pass.js";
import { wrongType } from "../../values/conversion.js";
import { ArgumentError } from "../../values/errors.js";
import { isNil, isObject, isTruthy, type Nil, propertyOf } from "../../values/guards.js";
import { brief, printing } from "../../values/inspect.js";
import { type Interval, isOpenEnded, orderOfEnds } from "../../values/interval.js";
import { brand, define } from "../../values/members.js";
import { Enumerable } from "../enumerable/enumerable.js";
import { type Bodies, installMethods } from "../install.js";
import { elementsOf, sizeOfRange } from "./elements.js";
import type { RangeMethods, RangeOptions } from "./signatures.js";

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
    return new Pass(this, elementsOf);
  }

  [Symbol.iterator](): Iterator<unknown> {
    const elements = hasStandardEach(this) ? elementsOf(this) : openMethod(this, "each", [], false);
    return (elements as Iterable<unknown>)[Symbol.iterator]();
  }
};

brand(RangeClass, "Range");
define(RangeClass.prototype, printing, { [JEST_PROPERTIES]: ["begin", "end", "excludeEnd"] });
installMethods(
  RangeClass,
  methods satisfies Bodies<Range<number>, Enumerable<number> & Interval & { size: unknown }>,
);

/**
 * Stands for the values between two ends, without storing them. You can iterate over integers,
 * strings and anything with `succ`, and test any ordered value with `cover`. Make one with `range`.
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
 * Creates a Range of numbers, strings or other ordered values. Unlike lodash's `range`, it includes
 * its end, and stores no elements.
 * @param begin The first value. `null` leaves that side open.
 * @param end The last value. `null` or `Infinity` makes the range endless.
 * @param options With `excludeEnd: true`, the end is left out.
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
