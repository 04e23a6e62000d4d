import type { List } from "../collections/list/list.js";
import type { SEPARATOR } from "../methods/slicing.js";
import type { Nil } from "../values/guards.js";
import type { Blockless } from "./blockless.js";
import type { Flavor, Gives, Heard, Predicate, Says, Verdict, Walk } from "./flavor.js";
import type { Pattern } from "./patterns.js";

export interface Slicing<T, F extends Flavor> {
  /**
   * Yields the elements in Lists of `size`. The last may be shorter.
   * @throws ArgumentError if `size` is less than 1.
   * @example
   * range(1, 5).eachSlice(2).toA(); // => [[1, 2], [3, 4], [5]]
   */
  eachSlice(size: number): Walk<F, List<T>, this>;
  eachSlice(size: number, block: (slice: List<T>) => unknown): Gives<F, this>;

  /**
   * Yields every run of `size` neighbours, each in a List of its own.
   * @throws ArgumentError if `size` is less than 1.
   * @example
   * from([1, 4, 9]).eachCons(2).map(([a, b]) => b - a); // => [3, 5]
   */
  eachCons(size: number): Walk<F, List<T>, this>;
  eachCons(size: number, block: (window: List<T>) => unknown): Gives<F, this>;

  /**
   * Yields `[key, elements]` for each run of neighbours with an equal key. A nil key or `SEPARATOR`
   * drops the element, and `ALONE` gives it a run of its own.
   * @example
   * from([1, 3, 2]).chunk((n) => n % 2).toA(); // => [[1, [1, 3]], [0, [2]]]
   */
  chunk(): Walk<F, T, Blockless<"chunk", T>>;
  chunk<U>(
    block: (element: T) => U,
  ): Walk<F, [Exclude<Heard<F, U>, Nil | typeof SEPARATOR>, List<T>], undefined>;

  /**
   * Yields runs of elements, which go on while the block accepts two neighbours.
   * @example
   * from([1, 2, 4]).chunkWhile((a, b) => b === a + 1).toA(); // => [[1, 2], [4]]
   */
  chunkWhile(block: (before: T, after: T) => Says<F, Verdict>): Walk<F, List<T>, undefined>;

  /**
   * Yields runs of elements, cut wherever the block accepts two neighbours.
   * @example
   * from([1, 2, 9]).sliceWhen((a, b) => b - a > 5).toA(); // => [[1, 2], [9]]
   */
  sliceWhen(block: (before: T, after: T) => Says<F, Verdict>): Walk<F, List<T>, undefined>;

  /**
   * Yields runs of elements, each starting at one that the block accepts or that matches the
   * pattern.
   * @example
   * from(["#a", "x", "#b"]).sliceBefore(/^#/).toA(); // => [["#a", "x"], ["#b"]]
   */
  sliceBefore(predicate: Predicate<F, T>): Walk<F, List<T>, undefined>;
  sliceBefore(pattern: Pattern<T>): Walk<F, List<T>, undefined>;

  /**
   * Yields runs of elements, each ending with one that the block accepts or that matches the
   * pattern.
   * @example
   * from([1, 0, 2]).sliceAfter(0).toA(); // => [[1, 0], [2]]
   */
  sliceAfter(predicate: Predicate<F, T>): Walk<F, List<T>, undefined>;
  sliceAfter(pattern: Pattern<T>): Walk<F, List<T>, undefined>;
}
