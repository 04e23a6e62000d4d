import type { Stepping } from "../collections/enumerator/signatures.js";
import type { HashSet } from "../collections/hash-set/hash-set.js";
import type { Hash } from "../collections/hash/hash.js";
import type { LazilySpliced } from "../collections/lazy/signatures.js";
import type { List } from "../collections/list/list.js";
import type { Nil } from "../values/guards.js";
import type { Blockless } from "./blockless.js";
import type { Chain, Partners } from "./combining.js";
import type { NoGenerator, Source, Spliced, Truthy, Tuple } from "./common.js";
import type { ArgumentsOf, Enumerations, Generates, GeneratorWalk } from "./enum-for.js";
import type {
  Async,
  Flavor,
  Gives,
  Heard,
  Holding,
  LazyOf,
  PairWalk,
  Predicate,
  Says,
  Walk,
} from "./flavor.js";
import type { Matched, Passed, Pattern, Refused, Unmatched } from "./patterns.js";

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- they are filled elsewhere */

// Each file of lib/methods/ adds its signatures to one of these interfaces. They are apart because
// List, Hash, HashSet and Lazy each have their own form of a few methods.

/** The same on every collection. */
export interface CommonMethods<T, F extends Flavor> {
  /**
   * An enumerator over these elements, and then those of each other source.
   * @example
   * range(1, 2).chain([3], "a").toA(); // => [1, 2, 3, "a"]
   */
  chain<Given extends Source<F>[]>(...others: Given): Chain<F, T, Given>;

  /**
   * An enumerator over the elements, or over what the named method yields: one of Enumerable's, or
   * a generator method of the receiver's own.
   * @example
   * from([1, 2]).toEnum().next(); // => 1
   * range(1, 3).toEnum("eachCons", 2).toA(); // => [[1, 2], [2, 3]]
   */
  toEnum(): Walk<F, T>;
  toEnum<Name extends keyof Enumerations<T, F>>(
    name: Name,
    ...args: Enumerations<T, F>[Name][0]
  ): Enumerations<T, F>[Name][1];
  toEnum<Host, Name extends keyof Host>(
    this: Pick<Host, Name>,
    name: Name & Generates<Host[Name]>,
    ...args: ArgumentsOf<Host[Name]>
  ): GeneratorWalk<F, Host[Name]>;

  /**
   * The same as `toEnum`.
   * @example
   * range(1, 3).enumFor("select").each((n) => n > 1); // => [2, 3]
   */
  enumFor(): Walk<F, T>;
  enumFor<Name extends keyof Enumerations<T, F>>(
    name: Name,
    ...args: Enumerations<T, F>[Name][0]
  ): Enumerations<T, F>[Name][1];
  enumFor<Host, Name extends keyof Host>(
    this: Pick<Host, Name>,
    name: Name & Generates<Host[Name]>,
    ...args: ArgumentsOf<Host[Name]>
  ): GeneratorWalk<F, Host[Name]>;

  /**
   * The elements, in a List.
   * @example
   * range(1, 3).toA(); // => [1, 2, 3]
   */
  toA(): Gives<F, List<T>>;

  /**
   * The elements, in a plain Array, for code that tells a List from one.
   * @example
   * range(1, 3).toArray().constructor === Array; // => true
   */
  toArray(): Gives<F, T[]>;

  /**
   * The elements, or the block's answers, in a HashSet.
   * @example
   * from([1, 2, 1]).toSet(); // => Set[1, 2]
   */
  toSet(): Gives<F, HashSet<T>>;
  toSet<U>(block: (element: T) => U): Gives<F, HashSet<Heard<F, U>>>;

  /**
   * A Hash of the elements, or of the block's answers, each of them a `[key, value]` pair. A later
   * pair replaces an earlier one.
   * @throws TypeError for what is no array, and ArgumentError for an array that is no pair.
   * @example
   * from(["a", "bb"]).toH((s) => [s, s.length]); // => {"a" => 1, "bb" => 2}
   */
  toH<K, V>(this: Holding<F, readonly [K, V]>): Gives<F, Hash<K, V>>;
  toH<Item>(this: Holding<F, readonly Item[]>): Gives<F, Hash<Item, Item>>;
  toH<K, V>(block: (element: T) => Says<F, readonly [K, V]>): Gives<F, Hash<K, V>>;

  /**
   * Yields each element with the memo, and gives the memo. Unlike `inject`, it ignores the block's
   * answer.
   * @example
   * from([1, 2]).eachWithObject([] as number[], (n, out) => out.unshift(n)); // => [2, 1]
   */
  eachWithObject<Memo>(memo: Memo): PairWalk<F, T, Memo, Memo>;
  eachWithObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Gives<F, Memo>;

  /**
   * Yields each element. Two values that were yielded together come as one pair.
   * @example
   * from(["a"]).eachWithIndex().eachEntry().toA(); // => [["a", 0]]
   */
  eachEntry(): Walk<F, T, this>;
  eachEntry(block: (element: T) => unknown): Gives<F, this>;

  /**
   * Yields the elements from the last to the first. It must read them all before it starts.
   * @example
   * from([1, 2, 3]).reverseEach().toA(); // => [3, 2, 1]
   */
  reverseEach(): Walk<F, T, this>;
  reverseEach(block: (element: T) => unknown): Gives<F, this>;

  /**
   * Yields the elements over and over, `times` times or without end. The source is read once.
   * @example
   * from([1, 2]).cycle().first(5); // => [1, 2, 1, 2, 1]
   */
  cycle(times?: number | Nil): Walk<F, T, undefined>;
  cycle(block: (element: T) => unknown): Gives<F, undefined>;
  cycle(times: number | Nil, block: (element: T) => unknown): Gives<F, undefined>;

  /**
   * A Lazy over the elements, whose chains pull only what their result needs.
   * @example
   * range(1, Infinity).lazy().map((n) => n * 2).first(2); // => [2, 4]
   */
  lazy(): LazyOf<F, T>;

  /**
   * The first element, or a List of the first `count`. Pulls no more than it gives.
   * @throws ArgumentError if `count` is negative.
   * @example
   * from([7, 8, 9]).first(); // => 7
   * from([7, 8, 9]).first(2); // => [7, 8]
   */
  first(): Gives<F, T | undefined>;
  first(count: number): Gives<F, List<T>>;
}

/** On every collection but a Lazy, which has its own. */
export interface EagerMethods<T, F extends Flavor> extends CommonMethods<T, F> {
  /**
   * A row for each element, with the element in the same place of each other source, or `undefined`
   * where that has run out. With a block, yields the rows instead.
   * @example
   * from(["a", "b"]).zip([1], range(7, Infinity)); // => [["a", 1, 7], ["b", nil, 8]]
   */
  zip<A extends Source<F>, Returned>(
    first: A,
    block: ((row: Tuple<[T, ...Partners<F, [A]>]>) => Returned) & NoGenerator<Returned>,
  ): Gives<F, undefined>;
  zip<A extends Source<F>, B extends Source<F>, Returned>(
    first: A,
    second: B,
    block: ((row: Tuple<[T, ...Partners<F, [A, B]>]>) => Returned) & NoGenerator<Returned>,
  ): Gives<F, undefined>;
  zip<A extends Source<F>, B extends Source<F>, C extends Source<F>, Returned>(
    first: A,
    second: B,
    third: C,
    block: ((row: Tuple<[T, ...Partners<F, [A, B, C]>]>) => Returned) & NoGenerator<Returned>,
  ): Gives<F, undefined>;
  zip<Given extends Source<F>[]>(
    ...others: Given
  ): Gives<F, List<Tuple<[T, ...Partners<F, Given>]>>>;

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

  /**
   * Yields each element with its position. Further down a chain, the two come as a pair.
   * @example
   * from(["a", "b"]).eachWithIndex().map(([s, i]) => s + i); // => ["a0", "b1"]
   */
  eachWithIndex(): PairWalk<F, T, number>;
  eachWithIndex(block: (element: T, index: number) => unknown): Gives<F, this>;

  /**
   * Ruby's `each.with_index`: like `eachWithIndex`, counting from `offset`.
   * @example
   * from(["a", "b"]).withIndex(1).toA(); // => [["a", 1], ["b", 2]]
   */
  withIndex(offset?: number | Nil): PairWalk<F, T, number>;
  withIndex(block: (element: T, index: number) => unknown): Gives<F, this>;
  withIndex(offset: number | Nil, block: (element: T, index: number) => unknown): Gives<F, this>;
}

/** `find`, `findIndex`, `reduce` and `sort`, which on a List are JS's. */
export interface ArrayNames<T, F extends Flavor> {}

/** `map` and `flatMap`, which on a List are JS's. */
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

/** `select`, `reject` and `compact`, which on a Hash give a Hash. */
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

/** `filter`, of which both List and Hash have their own. */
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

/** `include` and `member`, which a Hash has for its keys. */
export interface Membership<T, F extends Flavor> {}

/** `entries`, of which Array, Map and Set have their own. */
export interface Entries<T, F extends Flavor> {
  /**
   * The same as `toA`.
   * @example
   * range(1, 2).entries(); // => [1, 2]
   */
  entries(): Gives<F, List<T>>;
}

/** `forEach`, of which Array, Map and Set have their own. */
export interface ForEach<T, F extends Flavor> {
  /**
   * Ruby's `each` with a block. To stop early, use `for…of`.
   * @example
   * from([1]).forEach((n) => console.log(n)); // prints 1
   */
  forEach(block: (element: T) => unknown): Gives<F, void>;
}

/** All of Enumerable. */
export interface EnumerableMethods<T, F extends Flavor>
  extends
    EagerMethods<T, F>,
    ArrayNames<T, F>,
    Entries<T, F>,
    FilterAlias<T, F>,
    ForEach<T, F>,
    Mapping<T, F>,
    Membership<T, F>,
    Selecting<T, F> {}

/** All of Lazy. */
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
