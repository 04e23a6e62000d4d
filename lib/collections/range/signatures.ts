import type { Enumerable } from "../enumerable/enumerable.js";

export interface RangeOptions {
  /** Leaves the end out, as Ruby's `...` does. */
  readonly excludeEnd?: boolean;
}

/** What a range of `T` can step by: a number, or whatever its elements add. */
export type Stride<T> = T extends number | bigint
  ? number | bigint
  : T extends string
    ? number | string
    : T extends { "+"(step: infer Step): unknown } | { plus(step: infer Step): unknown }
      ? Step
      : T extends { add(step: infer Step, ...rest: never): unknown; toJSON(): string }
        ? Step
        : never;

// Each file of methods/ adds its signatures here.
export interface RangeMethods<T> extends Enumerable<T> {
  /**
   * Holds the value at which the range starts, or `undefined` if that side is open.
   * @example
   * range(1, 5).begin; // => 1
   */
  readonly begin: T | undefined;

  /**
   * Holds the value at which the range ends, as it was given, even if it is excluded.
   * @example
   * range(1, null).end; // => nil
   */
  readonly end: T | undefined;

  /**
   * Tells whether the end is left out of the range.
   * @example
   * range(1, 5).excludeEnd; // => false
   */
  readonly excludeEnd: boolean;

  /**
   * Holds the number of integers in the range. For other values it is `undefined`: use `count`.
   * @throws TypeError if the range cannot be iterated.
   * @example
   * range(1, 10 ** 12).size; // => 1000000000000
   */
  readonly size: number | undefined;
}
