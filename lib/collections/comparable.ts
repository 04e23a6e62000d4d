import type { AnyClass, Constructor } from "../signatures/common.js";
import { checkArity, wrongType } from "../values/conversion.js";
import { ArgumentError } from "../values/errors.js";
import { classNameOf, isNil, type Nil, respondsTo } from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { isBeginless, isOpenEnded, isRange } from "../values/interval.js";
import { brand } from "../values/members.js";
import { subclassWith } from "../values/mixin.js";
import { compare, naturalOrder } from "../values/order.js";
import { traced } from "../values/trace.js";
import type { Range } from "./range/range.js";

/** What a Comparable can be compared with: its own kind, or whatever its `compareTo` takes. */
export type Operand<Self extends { compareTo(other: never): unknown }> =
  Self | Parameters<Self["compareTo"]>[0];

/** As in Ruby, a class without `compareTo` can compare an instance only with itself. */
function orderOf(host: object, other: unknown): number {
  if (host === other || respondsTo(host, "compareTo")) return naturalOrder(host, other);
  throw traced(
    new ArgumentError(`${classNameOf(host)}#compareTo is missing: a Comparable needs one`),
  );
}

/**
 * Gives a class comparison methods and makes it sortable. Extend it and write `compareTo`. Each
 * comparison throws `ArgumentError` for a value that has no order with this one.
 * @example
 * class Version extends Comparable {
 *   constructor(readonly major: number) {
 *     super();
 *   }
 *   compareTo(other: Version) {
 *     return this.major - other.major;
 *   }
 * }
 * new Version(1).lt(new Version(2)); // => true
 */
export abstract class Comparable {
  /**
   * Orders this value against another. You write this method: return a negative number if this one
   * comes first, zero for a tie, and a positive number if it comes later. Return `undefined` or NaN
   * if they have no order. It is never given `null` or `undefined`.
   * @example
   * new Version(3).compareTo(new Version(1)); // => 2
   */
  abstract compareTo(other: never): number | Nil;

  /**
   * Tests whether this value is less than the other, by `compareTo`.
   * @example
   * new Version(1).lt(new Version(1)); // => false
   */
  lt(other: Operand<this>): boolean {
    return orderOf(this, other) < 0;
  }

  /**
   * Tests whether this value is less than or equal to the other, by `compareTo`.
   * @example
   * new Version(1).lte(new Version(1)); // => true
   */
  lte(other: Operand<this>): boolean {
    return orderOf(this, other) <= 0;
  }

  /**
   * Tests whether this value is greater than the other, by `compareTo`.
   * @example
   * new Version(2).gt(new Version(1)); // => true
   */
  gt(other: Operand<this>): boolean {
    return orderOf(this, other) > 0;
  }

  /**
   * Tests whether this value is greater than or equal to the other, by `compareTo`.
   * @example
   * new Version(1).gte(new Version(2)); // => false
   */
  gte(other: Operand<this>): boolean {
    return orderOf(this, other) >= 0;
  }

  /**
   * Tests whether `compareTo` returns zero for the other value. For equal instances to be one key
   * in a Hash, the class also needs `hashCode`.
   * @example
   * new Version(1).equals(new Version(1)); // => true
   */
  equals(other: unknown): boolean {
    return this === other || (respondsTo(this, "compareTo") && compare(this, other) === 0);
  }

  /**
   * Tests whether this value lies between two bounds, both included.
   * @example
   * new Version(2).between(new Version(1), new Version(2)); // => true
   */
  between(min: Operand<this>, max: Operand<this>): boolean {
    return orderOf(this, min) >= 0 && naturalOrder(this, max) <= 0;
  }

  /**
   * Limits this value to a range: it returns the nearer bound if it lies outside, and else itself.
   * A bound that is `null` or `undefined` sets no limit.
   * @throws ArgumentError if the bounds are reversed, or a Range excludes its end.
   * @example
   * new Version(9).clamp(new Version(1), new Version(3)).major; // => 3
   */
  clamp<Bound extends Operand<this> = never>(min: Bound | Nil, max: Bound | Nil): this | Bound;
  clamp<Bound extends Operand<this>>(bounds: Range<Bound>): this | Bound;
  clamp(...args: unknown[]): unknown {
    checkArity("clamp", args.length, 1, 2);
    const [min, max] = args.length === 1 ? boundsOf(args[0]) : args;
    if (!isNil(min) && !isNil(max) && naturalOrder(min, max) > 0) {
      throw traced(
        new ArgumentError(
          `cannot clamp: the minimum ${brief(min)} is above the maximum ${brief(max)}`,
        ),
      );
    }
    const toMin = isNil(min) ? 1 : orderOf(this, min);
    if (toMin <= 0) return toMin < 0 ? min : this;
    return !isNil(max) && orderOf(this, max) > 0 ? max : this;
  }
}

brand(Comparable, "Comparable");

function boundsOf(range: unknown): unknown[] {
  if (!isRange(range)) throw wrongType(range, "a Range or two bounds");
  const min = isBeginless(range) ? undefined : range.begin;
  if (isOpenEnded(range)) return [min];
  if (range.excludeEnd) {
    throw traced(new ArgumentError(`cannot clamp with the exclusive range ${brief(range)}`));
  }
  return [min, range.end];
}

/**
 * Adds the comparison methods of `Comparable` to a class that has a superclass. Write `class Price
 * extends comparable(Base)`, and give it a `compareTo`.
 * @param base The class to extend. It is not changed.
 * @example
 * class Parcel {
 *   constructor(readonly grams: number) {}
 * }
 * class Weighed extends comparable(Parcel) {
 *   compareTo(other: Weighed) {
 *     return this.grams - other.grams;
 *   }
 * }
 * new Weighed(5).gt(new Weighed(2)); // => true
 */
export function comparable<Base extends Constructor<{ compareTo(other: never): number | Nil }>>(
  base: Base,
): Omit<Base, "prototype"> &
  (new (...args: ConstructorParameters<Base>) => InstanceType<Base> & Comparable);
export function comparable<Base extends Constructor>(
  base: Base,
): Omit<Base, "prototype"> &
  (abstract new (...args: ConstructorParameters<Base>) => InstanceType<Base> & Comparable);
export function comparable<Base extends { prototype: object }>(
  base: AnyClass<Base>,
): Omit<Base, "prototype"> & (abstract new (...args: unknown[]) => Base["prototype"] & Comparable);
export function comparable(base: unknown): unknown {
  return subclassWith(base, Comparable);
}
