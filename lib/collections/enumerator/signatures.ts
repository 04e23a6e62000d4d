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
   * Returns the next element, and moves on. Unlike an iterator's `next`, it returns the value
   * itself. Other methods and `for…of` start from the beginning, and leave this position alone.
   * @throws StopIteration at the end.
   * @example
   * const letters = from("ab").each();
   * [letters.next(), letters.next()]; // => ["a", "b"]
   */
  next(): Gives<F, T>;

  /**
   * Looks ahead at the element that `next` will return, without moving on.
   * @throws StopIteration at the end.
   * @example
   * const letters = from("ab").each();
   * [letters.peek(), letters.next()]; // => ["a", "a"]
   */
  peek(): Gives<F, T>;

  /**
   * Moves on as `next` does, but returns a List of the values that were yielded together, such as
   * an element and its index.
   * @example
   * from(["a"]).each().nextValues(); // => ["a"]
   */
  nextValues(): Gives<F, List<T>>;

  /**
   * Looks ahead as `peek` does, but returns a List of the values that were yielded together.
   * @example
   * from(["a"]).each().peekValues(); // => ["a"]
   */
  peekValues(): Gives<F, List<T>>;

  /**
   * Closes the source and resets the position, so that `next` starts over. If the collection has a
   * `rewind` of its own, that is called too.
   * @example
   * const digits = range(1, 3).each();
   * digits.next();
   * digits.rewind().next(); // => 1
   */
  rewind(): Gives<F, this>;

  /**
   * Supplies the function's result for the element that `next` last returned. With it you can run a
   * method such as `map` by hand.
   * @throws TypeError if an answer is already waiting.
   * @example
   * const mapper = from([1]).map();
   * mapper.next();
   * mapper.feed("one");
   * loop(() => mapper.next()); // => ["one"]
   */
  feed(answer: unknown): undefined;

  /**
   * Calls the function with each element and an object to build up, and returns that object. It is
   * another name for `eachWithObject`.
   * @example
   * from([1]).each().withObject("memo").toA(); // => [[1, "memo"]]
   */
  withObject<Memo>(memo: Memo): PairWalk<F, T, Memo, Memo>;
  withObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Gives<F, Memo>;

  /**
   * Concatenates this enumerator and another iterable, as `chain` does.
   * @example
   * range(1, 2).each().plus([3]).toA(); // => [1, 2, 3]
   */
  plus<Other extends Source<F>>(other: Other): Chain<F, T, [Other]>;

  /**
   * Describes the enumerator as text: its collection, its method and their arguments. It reads no
   * elements.
   * @example
   * range(1, 4).eachSlice(2).inspect(); // => "#<Enumerator: 1..4:each_slice(2)>"
   */
  inspect(): string;

  /**
   * Returns the elements for `JSON.stringify`. An enumerator that is async or known to be endless
   * returns its `inspect()` text.
   * @example
   * JSON.stringify(range(1, 3).eachSlice(2)); // => "[[1,2],[3]]"
   */
  toJSON(): T[] | string;

  /**
   * Holds the number of elements if that is known without reading them, and else `undefined`. To
   * count them, use `count`.
   * @example
   * range(1, 5).eachSlice(2).size; // => 3
   */
  readonly size: number | undefined;
}

export interface EnumeratorMethods<T, R, F extends Flavor>
  extends EnumerableMethods<T, F>, Stepping<T, F> {
  /**
   * Runs the method that this enumerator came from with the given function, and returns that
   * method's result.
   * @example
   * from([1, 2]).map().each((n) => n * 2); // => [2, 4]
   */
  each(): this;
  each<U extends Answer<R, F>>(block: (element: T) => U): Gives<F, Outcome<R, U, F>>;

  /**
   * Runs the method that this enumerator came from, and passes your function an index too. So
   * `map().withIndex(f)` maps with an index, and `select().withIndex(f)` filters with one. It
   * counts from `offset`, or from 0.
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
   * Runs the method that this enumerator came from, and passes your function an index too. It is
   * `withIndex`, counting from 0.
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
   * Runs the method that this enumerator came from with the given function, which gets two
   * arguments.
   * @example
   * from(["a"]).map().withIndex().each((s, i) => s + i); // => ["a0"]
   */
  each(): this;
  each<U extends Answer<R, F>>(block: (first: A, second: B) => U): Gives<F, Outcome<R, U, F>>;

  /**
   * Returns the next two values, such as an element and its index, and moves on.
   * @example
   * from(["a"]).eachWithIndex().nextValues(); // => ["a", 0]
   */
  nextValues(): Gives<F, Tuple<[A, B]>>;

  /**
   * Looks ahead at the two values that `nextValues` will return.
   * @example
   * from(["a"]).eachWithIndex().peekValues(); // => ["a", 0]
   */
  peekValues(): Gives<F, Tuple<[A, B]>>;
}
