import type { Blockless } from "../../signatures/blockless.js";
import type { Dug, ElementsOf, Tuple } from "../../signatures/common.js";
import type { Predicate } from "../../signatures/flavor.js";
import type { Nil } from "../../values/guards.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Range } from "../range/range.js";
import type { List } from "./list.js";

export interface RandomOptions {
  /** Gives a number from 0 up to, but without, 1, as `Math.random` does. */
  readonly random?: (() => number) | undefined;
}

/** Ruby's methods that leave a List as it is. */
export interface ListReading<T> {
  /**
   * A shallow copy, of the same class.
   * @example
   * List.of(1, 2).clone(); // => [1, 2]
   */
  clone(): this;

  /**
   * The element at an index, which may count from the end; outside the List, the block's answer or
   * the fallback.
   * @throws IndexError if the index is outside and neither is given.
   * @example
   * List.of(1, 2).fetch(5, 0); // => 0
   */
  fetch(index: number): T;
  fetch<U>(index: number, block: (index: number) => U): T | U;
  fetch<U>(index: number, fallback: U): T | U;

  /**
   * What `fetch` gives for each index.
   * @throws IndexError if an index is outside and there is no block.
   * @example
   * List.of("a", "b").fetchValues(-1, 0); // => ["b", "a"]
   */
  fetchValues(...indexes: number[]): List<T>;
  fetchValues<U>(...args: [...indexes: number[], block: (index: number) => U]): List<T | U>;

  /**
   * The elements at these indexes and in these ranges, with nil for each that is outside.
   * @example
   * List.of("a", "b", "c").valuesAt(0, range(2, 3)); // => ["a", "c", nil]
   */
  valuesAt(...selectors: (number | Range<number>)[]): List<T | undefined>;

  /**
   * Ruby's `a[start, length]` and `a[range]`. Gives nil if the start is outside the List.
   * @example
   * List.of(1, 2, 3, 4).sublist(1, 2); // => [2, 3]
   * List.of(1, 2, 3, 4).sublist(range(1, -1)); // => [2, 3, 4]
   */
  sublist(start: number, length: number): List<T> | undefined;
  sublist(range: Range<number>): List<T> | undefined;

  /**
   * Follows indexes and keys through nested arrays, Maps and plain objects, and stops at nil.
   * @throws TypeError where it meets anything else.
   * @example
   * List.of({ tags: ["a"] }).dig(0, "tags", -1); // => "a"
   */
  dig<const Keys extends readonly unknown[]>(
    index: number,
    ...keys: Keys
  ): Dug<T, Keys> | undefined;

  /**
   * The first element that is an array and starts with this value.
   * @example
   * List.of(["a", 1], ["b", 2]).assoc("b"); // => ["b", 2]
   */
  assoc(first: unknown): T | undefined;

  /**
   * The first element that is an array and has this value in second place.
   * @example
   * List.of(["a", 1], ["b", 2]).rassoc(1); // => ["a", 1]
   */
  rassoc(second: unknown): T | undefined;

  /**
   * Yields each index.
   * @example
   * List.of("a", "b").eachIndex().toA(); // => [0, 1]
   */
  eachIndex(): Enumerator<number, this>;
  eachIndex(block: (index: number) => unknown): this;

  /**
   * `index`, from the end.
   * @example
   * List.of(1, 2, 1).rindex(1); // => 2
   */
  rindex(): Enumerator<T, Blockless<"test", number | undefined>>;
  rindex(predicate: Predicate<"eager", T>): number | undefined;
  rindex(value: T | Nil): number | undefined;

  /**
   * `detect`, from the end.
   * @example
   * List.of(1, 2, 3).rfind((n) => n < 3); // => 2
   */
  rfind(): Enumerator<T, Blockless<"test", T | undefined>>;
  rfind<S extends T>(guard: (element: T) => element is S): S | undefined;
  rfind(predicate: Predicate<"eager", T>): T | undefined;
  rfind<U = undefined>(ifNone: (() => U) | Nil, predicate: Predicate<"eager", T>): T | U;

  /**
   * Binary search in a sorted List. With a block that answers booleans, finds the first true
   * element; with one that answers as `compare(target, element)` does, finds a zero.
   * @example
   * List.of(1, 4, 9).bsearch((n) => n > 2); // => 4
   */
  bsearch(): Enumerator<T, T | undefined>;
  bsearch(block: (element: T) => boolean | number | Nil): T | undefined;

  /**
   * The index of what `bsearch` finds.
   * @example
   * List.of(1, 4, 9).bsearchIndex((n) => n > 2); // => 1
   */
  bsearchIndex(): Enumerator<T, number | undefined>;
  bsearchIndex(block: (element: T) => boolean | number | Nil): number | undefined;

  /**
   * Ruby's `+`: a new List of these elements and the other array's.
   * @example
   * List.of(1).plus([2]); // => [1, 2]
   */
  plus<U = T>(other: readonly U[]): List<T | U>;

  /**
   * Ruby's `*`: the elements so many times over; or with a string, Ruby's `join`.
   * @throws ArgumentError if the count is negative, or the result too big.
   * @example
   * List.of(1, 2).repeat(2); // => [1, 2, 1, 2]
   */
  repeat(times: number): List<T>;
  repeat(separator: string): string;

  /**
   * A new List that starts at index `count`, by default 1, and wraps around.
   * @example
   * List.of(1, 2, 3).rotate(-1); // => [3, 1, 2]
   */
  rotate(count?: number): List<T>;

  /**
   * Ruby's `-`: the elements that are in none of the others. Compares as a Hash does its keys.
   * @example
   * List.of([1], [1], [2]).difference([[2]]); // => [[1], [1]]
   */
  difference(...others: (readonly unknown[])[]): List<T>;

  /**
   * Ruby's `&`: the elements that are in all of the others too, each once.
   * @example
   * List.of(1, 1, 2).intersection([1, 3]); // => [1]
   */
  intersection(...others: (readonly unknown[])[]): List<T>;

  /**
   * Ruby's `|`: the elements of all, each once.
   * @example
   * List.of(1, 1).union([2, 1]); // => [1, 2]
   */
  union<Others extends (readonly unknown[])[]>(...others: Others): List<T | Others[number][number]>;

  /**
   * Whether some element is in the other too.
   * @example
   * List.of(1, 2).intersect([2]); // => true
   */
  intersect(other: readonly unknown[]): boolean;

  /**
   * Yields each way to choose `size` elements, in their order. The rows are made one at a time.
   * @example
   * List.of(1, 2, 3).combination(2).toA(); // => [[1, 2], [1, 3], [2, 3]]
   */
  combination(size: number): Enumerator<List<T>, this>;
  combination(size: number, block: (row: List<T>) => unknown): this;

  /**
   * Yields each way to arrange `size` of the elements, by default all. The rows are made one at a
   * time.
   * @example
   * List.of(1, 2).permutation().toA(); // => [[1, 2], [2, 1]]
   */
  permutation(size?: number | Nil): Enumerator<List<T>, this>;
  permutation(block: (row: List<T>) => unknown): this;
  permutation(size: number | Nil, block: (row: List<T>) => unknown): this;

  /**
   * Like `combination`, but an element may be chosen again.
   * @example
   * List.of(1, 2).repeatedCombination(2).toA(); // => [[1, 1], [1, 2], [2, 2]]
   */
  repeatedCombination(size: number): Enumerator<List<T>, this>;
  repeatedCombination(size: number, block: (row: List<T>) => unknown): this;

  /**
   * Like `permutation`, but an element may be used again.
   * @example
   * List.of(0, 1).repeatedPermutation(8).size; // => 256
   */
  repeatedPermutation(size: number): Enumerator<List<T>, this>;
  repeatedPermutation(size: number, block: (row: List<T>) => unknown): this;

  /**
   * Every way to take one element from this List and one from each other array. With a block,
   * yields the rows instead.
   * @throws RangeError if there are too many rows to hold.
   * @example
   * List.of(1, 2).product(["a"]); // => [[1, "a"], [2, "a"]]
   */
  product<Others extends (readonly unknown[])[]>(
    ...others: Others
  ): List<Tuple<[T, ...ElementsOf<Others>]>>;
  product(block: (row: Tuple<[T]>) => unknown): this;
  product<A>(first: readonly A[], block: (row: Tuple<[T, A]>) => unknown): this;
  product<A, B>(
    first: readonly A[],
    second: readonly B[],
    block: (row: Tuple<[T, A, B]>) => unknown,
  ): this;
  product<A, B, C>(
    first: readonly A[],
    second: readonly B[],
    third: readonly C[],
    block: (row: Tuple<[T, A, B, C]>) => unknown,
  ): this;

  /**
   * A random element, or a List of `count` from different places.
   * @example
   * List.of(1, 2, 3).sample({ random: () => 0.5 }); // => 2
   */
  sample(options?: RandomOptions): T | undefined;
  sample(count: number, options?: RandomOptions): List<T>;

  /**
   * A new List in a random order.
   * @example
   * List.of(1, 2, 3).shuffle({ random: () => 0 }); // => [2, 3, 1]
   */
  shuffle(options?: RandomOptions): List<T>;
}
