import type { Answer, Outcome } from "../../signatures/blockless.js";
import type { Chain } from "../../signatures/combining.js";
import type { Source, Tuple } from "../../signatures/common.js";
import type { Flavor, Gives, PairWalk } from "../../signatures/flavor.js";
import type { EnumerableMethods } from "../../signatures/interfaces.js";
import type { Nil } from "../../values/guards.js";
import type { List } from "../list/list.js";

/**
 * Gives `Result` back, and keeps it from being inferred. Overloads are compared without their type
 * parameters, so a result that goes through one lets an Enumerator pass for an Enumerable.
 */
type Settled<Result> = Result extends infer Same ? Same : never;

/** What Enumerator and Lazy share. */
export interface Stepping<T, F extends Flavor> {
  /**
   * The next element. Other methods, and `for…of`, start afresh and leave this position alone.
   * @throws StopIteration at the end.
   * @example
   * const letters = from("ab").each();
   * [letters.next(), letters.next()]; // => ["a", "b"]
   */
  next(): Gives<F, T>;

  /**
   * The element that `next` will give.
   * @throws StopIteration at the end.
   * @example
   * const letters = from("ab").each();
   * [letters.peek(), letters.next()]; // => ["a", "a"]
   */
  peek(): Gives<F, T>;

  /**
   * Like `next`, as a List of the values that were yielded together.
   * @example
   * from(["a"]).each().nextValues(); // => ["a"]
   */
  nextValues(): Gives<F, List<T>>;

  /**
   * Like `peek`, as a List of the values that were yielded together.
   * @example
   * from(["a"]).each().peekValues(); // => ["a"]
   */
  peekValues(): Gives<F, List<T>>;

  /**
   * Closes the source, so that `next` starts over. A receiver that has `rewind` is rewound too.
   * @example
   * const digits = range(1, 3).each();
   * digits.next();
   * digits.rewind().next(); // => 1
   */
  rewind(): Gives<F, this>;

  /**
   * Sets the block's answer to the element that `next` last gave.
   * @throws TypeError if an answer is already waiting.
   * @example
   * const mapper = from([1]).map();
   * mapper.next();
   * mapper.feed("one");
   * loop(() => mapper.next()); // => ["one"]
   */
  feed(answer: unknown): undefined;

  /**
   * The same as `eachWithObject`.
   * @example
   * from([1]).each().withObject("memo").toA(); // => [[1, "memo"]]
   */
  withObject<Memo>(memo: Memo): PairWalk<F, T, Memo, Memo>;
  withObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Gives<F, Memo>;

  /**
   * Ruby's `+`: a chain of this enumerator and another source.
   * @example
   * range(1, 2).each().plus([3]).toA(); // => [1, 2, 3]
   */
  plus<Other extends Source<F>>(other: Other): Chain<F, T, [Other]>;

  /**
   * The enumerator in Ruby's notation. It pulls nothing.
   * @example
   * range(1, 4).eachSlice(2).inspect(); // => "#<Enumerator: 1..4:each_slice(2)>"
   */
  inspect(): string;

  /**
   * The elements, for `JSON.stringify`. One that is async or known to be endless gives `inspect()`.
   * @example
   * JSON.stringify(range(1, 3).eachSlice(2)); // => "[[1,2],[3]]"
   */
  toJSON(): T[] | string;

  /**
   * The number of elements, if that is known without reading them.
   * @example
   * range(1, 5).eachSlice(2).size; // => 3
   */
  readonly size: number | undefined;
}

export interface EnumeratorMethods<T, R, F extends Flavor>
  extends EnumerableMethods<T, F>, Stepping<T, F> {
  /**
   * Runs the enumerator's method with this block, and gives what the method gives.
   * @example
   * from([1, 2]).map().each((n) => n * 2); // => [2, 4]
   */
  each(): this;
  each<U extends Answer<R, F>>(block: (element: T) => U): Gives<F, Outcome<R, U, F>>;

  /**
   * Runs the enumerator's method with a block that also gets an index, counting from `offset`.
   * @example
   * from(["a", "b", "c"]).select().withIndex((_, i) => i !== 1); // => ["a", "c"]
   */
  withIndex(offset?: number | Nil): PairWalk<F, T, number, R>;
  withIndex<U extends Answer<R, F>, Result = Outcome<R, U, F>>(
    block: (element: T, index: number) => U,
  ): Gives<F, Settled<Result>>;
  withIndex<U extends Answer<R, F>, Result = Outcome<R, U, F>>(
    offset: number | Nil,
    block: (element: T, index: number) => U,
  ): Gives<F, Settled<Result>>;

  /**
   * `withIndex`, counting from zero.
   * @example
   * from(["a", "b"]).map().eachWithIndex((s, i) => s + i); // => ["a0", "b1"]
   */
  eachWithIndex(): PairWalk<F, T, number, R>;
  eachWithIndex<U extends Answer<R, F>, Result = Outcome<R, U, F>>(
    block: (element: T, index: number) => U,
  ): Gives<F, Settled<Result>>;
}

/** Where the enumerator of a method that yields two values sees them apart, and not as a pair. */
export interface PairMethods<out A, out B, out R, in out F> {
  /**
   * Runs the enumerator's method with this block, which gets two arguments.
   * @example
   * from(["a"]).map().withIndex().each((s, i) => s + i); // => ["a0"]
   */
  each(): this;
  each<U extends Answer<R, F>>(block: (first: A, second: B) => U): Gives<F, Outcome<R, U, F>>;

  /**
   * The next two values.
   * @example
   * from(["a"]).eachWithIndex().nextValues(); // => ["a", 0]
   */
  nextValues(): Gives<F, Tuple<[A, B]>>;

  /**
   * The two values that `nextValues` will give.
   * @example
   * from(["a"]).eachWithIndex().peekValues(); // => ["a", 0]
   */
  peekValues(): Gives<F, Tuple<[A, B]>>;
}
