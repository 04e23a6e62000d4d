import type { Nil } from "../../values/guards.js";
import type { Enumerable } from "../enumerable/enumerable.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { List } from "../list/list.js";
import type { Range } from "./range.js";

export interface RangeOptions {
  /** Leaves the end out, as Ruby's `...` does. */
  readonly excludeEnd?: boolean;
}

/** What a range of `T` can step by: a number, or whatever its elements add. */
type Stride<T> = T extends number | bigint
  ? number | bigint
  : T extends string
    ? number | string
    : T extends { "+"(step: infer Step): unknown } | { plus(step: infer Step): unknown }
      ? Step
      : T extends { add(step: infer Step, ...rest: never): unknown; toJSON(): string }
        ? Step
        : never;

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

  /**
   * Calls the block with each element. Without a block, gives an Enumerator.
   * @example
   * range(1, 3).each().next(); // => 1
   */
  each(): Enumerator<T, this>;
  each(block: (element: T) => unknown): this;

  /**
   * Yields values a step apart. Numbers may step by a fraction or downwards, strings by a count,
   * and other values by their `+`.
   * @throws ArgumentError if a numeric step is zero.
   * @example
   * range(0, 0.3).step(0.1).toA(); // => [0, 0.1, 0.2, 0.3]
   */
  step(step?: Stride<T>): Enumerator<T, this>;
  step(block: (element: T) => unknown): this;
  step(step: Stride<T>, block: (element: T) => unknown): this;

  /**
   * The end, even an excluded one; or a List of the last `count` elements.
   * @throws RangeError if the range is endless.
   * @example
   * range(1, 5).last(2); // => [4, 5]
   */
  last(): T;
  last(count: number): List<T>;

  /**
   * Whether a value, or all of another range, lies between the ends. Unlike `include`, it never
   * iterates.
   * @example
   * range("a", "z").cover("bb"); // => true
   */
  cover(value: T | Range<T> | Nil): boolean;

  /**
   * Whether some value lies in both ranges.
   * @example
   * range(1, 3).overlap(range(3, 5)); // => true
   */
  overlap(other: Range<T>): boolean;

  /**
   * Binary search over numbers. With a block that answers booleans, finds the least true one; with
   * one that answers as `compare(target, value)` does, finds a zero.
   * @example
   * range(1, 100).bsearch((n) => n * n >= 50); // => 8
   */
  bsearch(): Enumerator<T, T | undefined>;
  bsearch(block: (value: T) => boolean | number | Nil): T | undefined;

  /**
   * Ruby's `===`, which makes a Range a pattern.
   * @example
   * range(1, 5).matches("a"); // => false
   */
  matches(value: unknown): boolean;

  /**
   * Whether the other is a Range with equal ends.
   * @example
   * range(1, 5).equals(range(1, 5)); // => true
   */
  equals(other: unknown): boolean;

  /**
   * Makes equal ranges one Hash key.
   * @example
   * from([range(1, 2), range(1, 2)]).uniq(); // => [1..2]
   */
  hashCode(): unknown;

  /**
   * The range in Ruby's notation.
   * @example
   * range(1, 5, { excludeEnd: true }).inspect(); // => "1...5"
   */
  inspect(): string;
}
