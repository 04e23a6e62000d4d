import type { List } from "../collections/list/list.js";
import type { Blockless } from "./blockless.js";
import type { Spliced, Truthy } from "./common.js";
import type { Flavor, Gives, Heard, Predicate, Walk } from "./flavor.js";
import type { Matched, Passed, Pattern, Refused, Unmatched } from "./patterns.js";

/** A Lazy has its own form of everything in this file. */
export interface Filtering<T, F extends Flavor> {
  /**
   * The same as `map`. On a List too, it has Ruby's meaning.
   * @example
   * from([1, 2]).collect((n) => n * 2); // => [2, 4]
   */
  collect(): Walk<F, T, Blockless<"map">>;
  collect<U>(block: (element: T) => U): Gives<F, List<Heard<F, U>>>;

  /**
   * The same as `flatMap`. On a List too, it has Ruby's meaning.
   * @example
   * from([1, 2]).collectConcat((n) => [n, -n]); // => [1, -1, 2, -2]
   */
  collectConcat(): Walk<F, T, Blockless<"flatMap">>;
  collectConcat<U>(block: (element: T) => U): Gives<F, List<Heard<F, Spliced<Heard<F, U>>>>>;

  /**
   * The block's answers, without those that are nil or false. Zero and the empty string stay.
   * @example
   * from([0, 1, 2]).filterMap((n) => n < 2 && n * 10); // => [0, 10]
   */
  filterMap(): Walk<F, T, Blockless<"filterMap">>;
  filterMap<U>(block: (element: T) => U): Gives<F, List<Truthy<Heard<F, U>>>>;

  /**
   * The same as `select`, except that it gives a List on a Hash too.
   * @example
   * from([1, 2, 3]).findAll((n) => n > 1); // => [2, 3]
   */
  findAll(): Walk<F, T, Blockless<"test", List<T>>>;
  findAll<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
  findAll(predicate: Predicate<F, T>): Gives<F, List<T>>;

  /**
   * The elements that match a pattern (see `matches`), or the block's answers for them.
   * @example
   * from([1, "a", null]).grep(String); // => ["a"]
   * from(["ab", "cd"]).grep(/a/, (s) => s.toUpperCase()); // => ["AB"]
   */
  grep<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
  grep<P extends Pattern<T>>(pattern: P): Gives<F, List<Matched<T, P>>>;
  grep(predicate: Predicate<F, T>): Gives<F, List<T>>;
  grep<P extends Predicate<F, T>, U>(
    predicate: P,
    block: (element: Passed<T, P>) => U,
  ): Gives<F, List<Heard<F, U>>>;
  grep<P extends Pattern<T>, U>(
    pattern: P,
    block: (element: Matched<T, P>) => U,
  ): Gives<F, List<Heard<F, U>>>;

  /**
   * The elements that do not match a pattern, or the block's answers for them.
   * @example
   * from([1, 5, 9]).grepV(range(2, 6)); // => [1, 9]
   */
  grepV<S extends T>(guard: (element: T) => element is S): Gives<F, List<Exclude<T, S>>>;
  grepV<P extends Pattern<T>>(pattern: P): Gives<F, List<Unmatched<T, P>>>;
  grepV(predicate: Predicate<F, T>): Gives<F, List<T>>;
  grepV<P extends Predicate<F, T>, U>(
    predicate: P,
    block: (element: Refused<T, P>) => U,
  ): Gives<F, List<Heard<F, U>>>;
  grepV<P extends Pattern<T>, U>(
    pattern: P,
    block: (element: Unmatched<T, P>) => U,
  ): Gives<F, List<Heard<F, U>>>;

  /**
   * The first element of each value, or of each answer of the block. Compares as a Hash does its
   * keys.
   * @example
   * from([[1], [1], [2]]).uniq(); // => [[1], [2]]
   * from(["a", "b", "cc"]).uniq((s) => s.length); // => ["a", "cc"]
   */
  uniq(): Gives<F, List<T>>;
  uniq(keyOf: (element: T) => unknown): Gives<F, List<T>>;

  /**
   * The first `count` elements. Pulls no more than that.
   * @throws ArgumentError if `count` is negative.
   * @example
   * range(1, Infinity).take(2); // => [1, 2]
   */
  take(count: number): Gives<F, List<T>>;

  /**
   * The elements before the first one that the block refuses.
   * @example
   * from([1, 2, 9, 1]).takeWhile((n) => n < 5); // => [1, 2]
   */
  takeWhile(): Walk<F, T, Blockless<"test", List<T>>>;
  takeWhile<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
  takeWhile(predicate: Predicate<F, T>): Gives<F, List<T>>;

  /**
   * The elements after the first `count`.
   * @throws ArgumentError if `count` is negative.
   * @example
   * from([1, 2, 3]).drop(2); // => [3]
   */
  drop(count: number): Gives<F, List<T>>;

  /**
   * The elements from the first one that the block refuses.
   * @example
   * from([1, 2, 9, 1]).dropWhile((n) => n < 5); // => [9, 1]
   */
  dropWhile(): Walk<F, T, Blockless<"test", List<T>>>;
  dropWhile(predicate: Predicate<F, T>): Gives<F, List<T>>;
}

/** On a Hash, these give a Hash. */
export interface Selecting<T, F extends Flavor> {
  /**
   * The elements that the block accepts. Only `false`, `null` and `undefined` refuse.
   * @example
   * from([1, 2, 3, 4]).select((n) => n % 2 === 0); // => [2, 4]
   */
  select(): Walk<F, T, Blockless<"test", List<T>>>;
  select<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
  select(predicate: Predicate<F, T>): Gives<F, List<T>>;

  /**
   * The elements that the block refuses.
   * @example
   * from([1, 2, 3, 4]).reject((n) => n % 2 === 0); // => [1, 3]
   */
  reject(): Walk<F, T, Blockless<"test", List<T>>>;
  reject<S extends T>(guard: (element: T) => element is S): Gives<F, List<Exclude<T, S>>>;
  reject(predicate: Predicate<F, T>): Gives<F, List<T>>;

  /**
   * The elements that are not nil.
   * @example
   * from([1, null, false, undefined]).compact(); // => [1, false]
   */
  compact(): Gives<F, List<NonNullable<T>>>;
}

/** On a List, JS has these names too. */
export interface Mapping<T, F extends Flavor> {
  /**
   * The block's answer for each element. For the index too, use `map().withIndex(block)`.
   * @example
   * from([1, 2]).map((n) => n * 2); // => [2, 4]
   * from(["a", "b"]).map().withIndex(1, (s, n) => s + n); // => ["a1", "b2"]
   */
  map(): Walk<F, T, Blockless<"map">>;
  map<U>(block: (element: T) => U): Gives<F, List<Heard<F, U>>>;

  /**
   * The block's answers, with those that are arrays spliced in, one level deep.
   * @example
   * from([1, 2]).flatMap((n) => [n, [n]]); // => [1, [1], 2, [2]]
   */
  flatMap(): Walk<F, T, Blockless<"flatMap">>;
  flatMap<U>(block: (element: T) => U): Gives<F, List<Heard<F, Spliced<Heard<F, U>>>>>;
}

/** Both List and Hash have their own. */
export interface FilterAlias<T, F extends Flavor> {
  /**
   * The same as `select`.
   * @example
   * from([1, 2, 3]).filter((n) => n > 1); // => [2, 3]
   */
  filter(): Walk<F, T, Blockless<"test", List<T>>>;
  filter<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
  filter(predicate: Predicate<F, T>): Gives<F, List<T>>;
}
