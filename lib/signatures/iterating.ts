import type { Nil } from "../values/guards.js";
import type { Flavor, Gives, LazyOf, PairWalk, Walk } from "./flavor.js";

export interface Iterating<T, F extends Flavor> {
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
}

/** On an enumerator, these give what its method gives. */
export interface Indexing<T, F extends Flavor> {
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

/** Array, Map and Set have their own. */
export interface ForEach<T, F extends Flavor> {
  /**
   * Ruby's `each` with a block. To stop early, use `for…of`.
   * @example
   * from([1]).forEach((n) => console.log(n)); // prints 1
   */
  forEach(block: (element: T) => unknown): Gives<F, void>;
}
