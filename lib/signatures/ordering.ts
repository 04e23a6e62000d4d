import type { List } from "../collections/list/list.js";
import type { Comparator, Tuple } from "./common.js";
import type { Flavor, Gives, Walk } from "./flavor.js";

export interface Ordering<T, F extends Flavor> {
  /**
   * The elements, sorted by the block's answers. The sort is stable, and asks once for each
   * element. An array of keys sorts by one after another.
   * @throws ArgumentError if two of them have no order.
   * @example
   * from(["bb", "c", "a"]).sortBy((s) => [s.length, s]); // => ["a", "c", "bb"]
   */
  sortBy(): Walk<F, T, List<T>>;
  sortBy(keyOf: (element: T) => unknown): Gives<F, List<T>>;

  /**
   * The least element, or the `count` least in rising order. Of equal ones, the earlier wins.
   * @throws ArgumentError if two of them have no order.
   * @example
   * from([3, 1, 2]).min(); // => 1
   * from([3, 1, 2]).min(2); // => [1, 2]
   */
  min(): Gives<F, T | undefined>;
  min(comparator: Comparator<T>): Gives<F, T | undefined>;
  min(count: number): Gives<F, List<T>>;
  min(count: number, comparator: Comparator<T>): Gives<F, List<T>>;

  /**
   * The greatest element, or the `count` greatest in falling order. Of equal ones, the earlier
   * wins.
   * @throws ArgumentError if two of them have no order.
   * @example
   * from([3, 1, 2]).max(2); // => [3, 2]
   * from(["b", "aa"]).max((a, b) => a.length - b.length); // => "aa"
   */
  max(): Gives<F, T | undefined>;
  max(comparator: Comparator<T>): Gives<F, T | undefined>;
  max(count: number): Gives<F, List<T>>;
  max(count: number, comparator: Comparator<T>): Gives<F, List<T>>;

  /**
   * The least and the greatest element, in one pass.
   * @throws ArgumentError if two of them have no order.
   * @example
   * from([3, 1, 2]).minmax(); // => [1, 3]
   */
  minmax(): Gives<F, Tuple<[T | undefined, T | undefined]>>;
  minmax(comparator: Comparator<T>): Gives<F, Tuple<[T | undefined, T | undefined]>>;

  /**
   * The element with the least answer of the block, or the `count` with the least.
   * @throws ArgumentError if two of them have no order.
   * @example
   * from(["aa", "b", "c"]).minBy((s) => s.length); // => "b"
   */
  minBy(): Walk<F, T, T | undefined>;
  minBy(keyOf: (element: T) => unknown): Gives<F, T | undefined>;
  minBy(count: number): Walk<F, T, List<T>>;
  minBy(count: number, keyOf: (element: T) => unknown): Gives<F, List<T>>;

  /**
   * The element with the greatest answer of the block, or the `count` with the greatest.
   * @throws ArgumentError if two of them have no order.
   * @example
   * from(["aa", "b", "ccc"]).maxBy(2, (s) => s.length); // => ["ccc", "aa"]
   */
  maxBy(): Walk<F, T, T | undefined>;
  maxBy(keyOf: (element: T) => unknown): Gives<F, T | undefined>;
  maxBy(count: number): Walk<F, T, List<T>>;
  maxBy(count: number, keyOf: (element: T) => unknown): Gives<F, List<T>>;

  /**
   * The elements with the least and the greatest answer of the block.
   * @throws ArgumentError if two of them have no order.
   * @example
   * from(["aa", "b", "ccc"]).minmaxBy((s) => s.length); // => ["b", "ccc"]
   */
  minmaxBy(): Walk<F, T, Tuple<[T | undefined, T | undefined]>>;
  minmaxBy(keyOf: (element: T) => unknown): Gives<F, Tuple<[T | undefined, T | undefined]>>;
}

/** A List sorts in place, as in JS. */
export interface Sorting<T, F extends Flavor> {
  /**
   * The elements in a new List, sorted stably by `compare` or by the comparator.
   * @throws ArgumentError if two of them have no order.
   * @example
   * from([10, 9, 100]).sort(); // => [9, 10, 100]
   */
  sort(): Gives<F, List<T>>;
  sort(comparator: Comparator<T>): Gives<F, List<T>>;
}
