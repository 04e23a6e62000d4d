import type { Partners } from "../../signatures/combining.js";
import type {
  NoGenerator,
  Source,
  Spliced,
  Truthy,
  Tuple,
  Yielded,
} from "../../signatures/common.js";
import type {
  Async,
  Flavor,
  Gives,
  Heard,
  LazyOf,
  PairWalk,
  Predicate,
  Walk,
} from "../../signatures/flavor.js";
import type { Entries } from "../../signatures/grouping.js";
import type { ArrayNames, CommonMethods } from "../../signatures/index.js";
import type { ForEach } from "../../signatures/iterating.js";
import type { Matched, Passed, Pattern, Refused, Unmatched } from "../../signatures/patterns.js";
import type { Membership } from "../../signatures/searching.js";
import type { Nil } from "../../values/guards.js";
import type { Stepping } from "../enumerator/signatures.js";
import type { List } from "../list/list.js";

/** What a lazy `flatMap` makes of a block's answer. */
export type LazilySpliced<Given> = Given extends { force(): unknown }
  ? Yielded<Given>
  : Spliced<Given>;

export interface LazyMethods<T, F extends Flavor>
  extends
    CommonMethods<T, F>,
    ArrayNames<T, F>,
    Entries<T, F>,
    ForEach<T, F>,
    Membership<T, F>,
    Stepping<T, F> {
  /**
   * Runs the chain, and gives its elements. The same as `toA`.
   * @example
   * range(1, Infinity).lazy().take(2).force(); // => [1, 2]
   */
  force(): Gives<F, List<T>>;

  /**
   * An enumerator over the same elements, whose methods are no longer lazy.
   * @example
   * range(1, Infinity).lazy().take(2).eager().map((n) => -n); // => [-1, -2]
   */
  eager(): Walk<F extends Async ? "async" : "eager", T>;

  /**
   * Runs the chain, and calls the block with each element.
   * @example
   * range(1, Infinity).lazy().take(1).each((n) => console.log(n)); // prints 1
   */
  each(): this;
  each(block: (element: T) => unknown): Gives<F, unknown>;

  /**
   * Lazily, the block's answer for each element.
   * @example
   * range(1, Infinity).lazy().map((n) => n * n).first(3); // => [1, 4, 9]
   */
  map<U>(block: (element: T) => U): LazyOf<F, Heard<F, U>>;

  /**
   * The same as `map`.
   * @example
   * range(1, Infinity).lazy().collect((n) => -n).first(); // => -1
   */
  collect<U>(block: (element: T) => U): LazyOf<F, Heard<F, U>>;

  /**
   * Lazily, the block's answers, with those that are arrays or Lazy spliced in.
   * @example
   * range(1, Infinity).lazy().flatMap((n) => [n, -n]).first(3); // => [1, -1, 2]
   */
  flatMap<U>(block: (element: T) => U): LazyOf<F, Heard<F, LazilySpliced<Heard<F, U>>>>;

  /**
   * The same as `flatMap`.
   * @example
   * range(1, Infinity).lazy().collectConcat((n) => [n, n]).first(2); // => [1, 1]
   */
  collectConcat<U>(block: (element: T) => U): LazyOf<F, Heard<F, LazilySpliced<Heard<F, U>>>>;

  /**
   * Lazily, the block's answers that are neither nil nor false.
   * @example
   * range(1, Infinity).lazy().filterMap((n) => n > 2 && -n).first(); // => -3
   */
  filterMap<U>(block: (element: T) => U): LazyOf<F, Truthy<Heard<F, U>>>;

  /**
   * Lazily, the elements that the block accepts.
   * @example
   * range(1, Infinity).lazy().select((n) => n % 3 === 0).first(2); // => [3, 6]
   */
  select<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
  select(predicate: Predicate<F, T>): LazyOf<F, T>;

  /**
   * The same as `select`.
   * @example
   * range(1, Infinity).lazy().filter((n) => n > 4).first(); // => 5
   */
  filter<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
  filter(predicate: Predicate<F, T>): LazyOf<F, T>;

  /**
   * The same as `select`.
   * @example
   * range(1, Infinity).lazy().findAll((n) => n > 4).first(); // => 5
   */
  findAll<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
  findAll(predicate: Predicate<F, T>): LazyOf<F, T>;

  /**
   * Lazily, the elements that the block refuses.
   * @example
   * range(1, Infinity).lazy().reject((n) => n < 4).first(); // => 4
   */
  reject<S extends T>(guard: (element: T) => element is S): LazyOf<F, Exclude<T, S>>;
  reject(predicate: Predicate<F, T>): LazyOf<F, T>;

  /**
   * Lazily, the elements that match a pattern, or the block's answers for them.
   * @example
   * range(1, Infinity).lazy().grep(range(5, 9)).first(2); // => [5, 6]
   */
  grep<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
  grep<P extends Pattern<T>>(pattern: P): LazyOf<F, Matched<T, P>>;
  grep(predicate: Predicate<F, T>): LazyOf<F, T>;
  grep<P extends Predicate<F, T>, U>(
    predicate: P,
    block: (element: Passed<T, P>) => U,
  ): LazyOf<F, Heard<F, U>>;
  grep<P extends Pattern<T>, U>(
    pattern: P,
    block: (element: Matched<T, P>) => U,
  ): LazyOf<F, Heard<F, U>>;

  /**
   * Lazily, the elements that do not match a pattern, or the block's answers for them.
   * @example
   * range(1, Infinity).lazy().grepV(range(2, 9)).first(2); // => [1, 10]
   */
  grepV<S extends T>(guard: (element: T) => element is S): LazyOf<F, Exclude<T, S>>;
  grepV<P extends Pattern<T>>(pattern: P): LazyOf<F, Unmatched<T, P>>;
  grepV(predicate: Predicate<F, T>): LazyOf<F, T>;
  grepV<P extends Predicate<F, T>, U>(
    predicate: P,
    block: (element: Refused<T, P>) => U,
  ): LazyOf<F, Heard<F, U>>;
  grepV<P extends Pattern<T>, U>(
    pattern: P,
    block: (element: Unmatched<T, P>) => U,
  ): LazyOf<F, Heard<F, U>>;

  /**
   * Lazily, the elements that are not nil.
   * @example
   * from([null, 1]).lazy().compact().first(); // => 1
   */
  compact(): LazyOf<F, NonNullable<T>>;

  /**
   * Lazily, the first element of each value, or of each answer of the block.
   * @example
   * range(1, Infinity).lazy().uniq((n) => n >> 1).first(3); // => [1, 2, 4]
   */
  uniq(): LazyOf<F, T>;
  uniq(keyOf: (element: T) => unknown): LazyOf<F, T>;

  /**
   * Lazily, the first `count` elements. `first(count)` gives them at once.
   * @throws ArgumentError if `count` is negative.
   * @example
   * range(1, Infinity).lazy().take(3).sum(); // => 6
   */
  take(count: number): LazyOf<F, T>;

  /**
   * Lazily, the elements before the first one that the block refuses.
   * @example
   * range(1, Infinity).lazy().takeWhile((n) => n < 3).toA(); // => [1, 2]
   */
  takeWhile<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
  takeWhile(predicate: Predicate<F, T>): LazyOf<F, T>;

  /**
   * Lazily, the elements after the first `count`.
   * @throws ArgumentError if `count` is negative.
   * @example
   * range(1, Infinity).lazy().drop(5).first(); // => 6
   */
  drop(count: number): LazyOf<F, T>;

  /**
   * Lazily, the elements from the first one that the block refuses.
   * @example
   * range(1, Infinity).lazy().dropWhile((n) => n < 3).first(); // => 3
   */
  dropWhile(predicate: Predicate<F, T>): LazyOf<F, T>;

  /**
   * Lazily, a row for each element. With a block it yields the rows at once, as Ruby does.
   * @example
   * range(1, Infinity).lazy().zip("ab").first(3); // => [[1, "a"], [2, "b"], [3, nil]]
   */
  zip<A extends Source<F>, Returned>(
    first: A,
    block: ((row: Tuple<[T, ...Partners<F, [A]>]>) => Returned) & NoGenerator<Returned>,
  ): Gives<F, undefined>;
  zip<Given extends Source<F>[]>(...others: Given): LazyOf<F, Tuple<[T, ...Partners<F, Given>]>>;

  /**
   * Lazily, each element with its index. A block only watches: the elements then go on as they are.
   * @example
   * range(1, Infinity).lazy().withIndex(10).first(2); // => [[1, 10], [2, 11]]
   */
  withIndex(offset?: number | Nil): PairWalk<F, T, number>;
  withIndex(block: (element: T, index: number) => unknown): LazyOf<F, T>;
  withIndex(offset: number | Nil, block: (element: T, index: number) => unknown): LazyOf<F, T>;

  /**
   * Lazily, each element with its position. With a block it runs at once, as Ruby does.
   * @example
   * range(1, Infinity).lazy().eachWithIndex().first(); // => [1, 0]
   */
  eachWithIndex(): PairWalk<F, T, number>;
  eachWithIndex(block: (element: T, index: number) => unknown): Gives<F, unknown>;
}
