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
   * Where the range starts, as it was given.
   * @example
   * range(1, 5).begin; // => 1
   */
  readonly begin: T | undefined;

  /**
   * Where the range ends, as it was given.
   * @example
   * range(1, null).end; // => nil
   */
  readonly end: T | undefined;

  /**
   * Whether the end is left out.
   * @example
   * range(1, 5).excludeEnd; // => false
   */
  readonly excludeEnd: boolean;

  /**
   * The number of integers in the range, or `undefined` for other elements.
   * @throws TypeError if the range cannot be iterated.
   * @example
   * range(1, 10 ** 12).size; // => 1000000000000
   */
  readonly size: number | undefined;
}
