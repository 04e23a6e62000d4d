import type { Flavor, Gives, Heard, Holding, Predicate, Says } from "./flavor.js";
import type { Addable, Folded, Operator } from "./operators.js";

export interface Folding<T, F extends Flavor> {
  /**
   * Combines the elements into one value, by a block or by the name of an operator or method.
   * Without a start value the first element is the start, and no elements give `undefined`.
   * @throws NoMethodError if the memo has no such operator or method.
   * @example
   * from([2, 3, 4]).inject("*"); // => 24
   * from([2, 3, 4]).inject(10, "+"); // => 19
   * from([2, 3, 4]).inject((memo, n) => memo * 10 + n); // => 234
   * from(["a", "bb"]).inject(0, (total, word) => total + word.length); // => 3
   */
  inject(block: (memo: T, element: T) => Says<F, T>): Gives<F, T | undefined>;
  inject<Name extends Operator<T, T>>(operator: Name): Gives<F, Folded<T, T, Name> | undefined>;
  inject<Memo>(start: Memo, block: (memo: Memo, element: T) => Says<F, Memo>): Gives<F, Memo>;
  inject<Memo, Name extends Operator<Memo, T>>(
    start: Memo,
    operator: Name,
  ): Gives<F, Folded<Memo, T, Name>>;

  /**
   * Adds up the elements, or the block's answers, from `start` or else zero. Rounding errors are
   * compensated. No elements give the start, so write `sum(0n)` where bigints may be none.
   * @example
   * from([0.1, 0.2, 0.3]).sum(); // => 0.6
   * from(["a", "bb"]).sum((word) => word.length); // => 3
   * from([[1], [2]]).sum([]); // => [1, 2]
   */
  sum(this: Holding<F, number>): Gives<F, number>;
  sum(this: Holding<F, bigint>): Gives<F, bigint>;
  sum(this: Holding<F, number | bigint>): Gives<F, number | bigint>;
  sum(block: (element: T) => Says<F, number>): Gives<F, number>;
  sum(start: number, block: (element: T) => Says<F, number>): Gives<F, number>;
  sum(this: Holding<F, number>, start: number): Gives<F, number>;
  sum<U extends Says<F, number | bigint>>(
    block: (element: T) => U,
  ): Gives<F, Folded<number, Heard<F, U>>>;
  sum<Start>(start: Start & Addable<Start, T>): Gives<F, Folded<Start, T>>;
  sum<Start, U>(
    start: Start,
    block: (element: T) => U & Addable<Start, Heard<F, U>>,
  ): Gives<F, Folded<Start, Heard<F, U>>>;

  /**
   * Counts the elements: all, those that the block accepts, or those equal to a value.
   * @example
   * from([1, 2, 2]).count(); // => 3
   * from([1, 2, 2]).count(2); // => 2
   * from([1, 2, 2]).count((n) => n < 2); // => 1
   */
  count(): Gives<F, number>;
  count(predicate: Predicate<F, T>): Gives<F, number>;
  count(value: T | null | undefined): Gives<F, number>;
}

/** On a List, JS has this name too. */
export interface Reducing<T, F extends Flavor> {
  /**
   * The same as `inject`. The start value comes first, not last as in JS.
   * @example
   * from([1, 2, 3]).reduce(10, (total, n) => total + n); // => 16
   */
  reduce(block: (memo: T, element: T) => Says<F, T>): Gives<F, T | undefined>;
  reduce<Name extends Operator<T, T>>(operator: Name): Gives<F, Folded<T, T, Name> | undefined>;
  reduce<Memo>(start: Memo, block: (memo: Memo, element: T) => Says<F, Memo>): Gives<F, Memo>;
  reduce<Memo, Name extends Operator<Memo, T>>(
    start: Memo,
    operator: Name,
  ): Gives<F, Folded<Memo, T, Name>>;
}
