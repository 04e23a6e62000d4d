import type { Blockless } from "../../signatures/blockless.js";
import type { Comparator } from "../../signatures/common.js";
import type { Predicate } from "../../signatures/flavor.js";
import type { Nil } from "../../values/guards.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Range } from "../range/range.js";
import type { List } from "./list.js";
import type { RandomOptions } from "./reading-signatures.js";

/** Ruby's methods that change a List. */
export interface ListChanging<T> {
  /**
   * Ruby's `<<` and `push`: adds at the end, and gives the List.
   * @example
   * List.of(1).append(2).append(3); // => [1, 2, 3]
   */
  append(...items: T[]): this;

  /**
   * Ruby's `unshift`: adds at the start, and gives the List.
   * @example
   * List.of(3).prepend(1, 2); // => [1, 2, 3]
   */
  prepend(...items: T[]): this;

  /**
   * Adds before an index; a negative one means after that element. Any gap is filled with nil.
   * @throws IndexError if the index is before the start, or too big.
   * @example
   * List.of(1, 3).insert(1, 2); // => [1, 2, 3]
   */
  insert(index: number, ...items: T[]): this;

  /**
   * Ruby's `concat`: adds the elements of each array at the end.
   * @example
   * List.of(1).concatInPlace([2], [3]); // => [1, 2, 3]
   */
  concatInPlace(...others: (readonly T[])[]): this;

  /**
   * Takes the other array's elements in place of its own.
   * @example
   * List.of(1).replace([2, 3]); // => [2, 3]
   */
  replace(other: readonly T[]): this;

  /**
   * Removes every element.
   * @example
   * List.of(1).clear(); // => []
   */
  clear(): this;

  /**
   * Removes every element that equals the value, and gives the last; if there is none, the block's
   * answer or nil.
   * @example
   * List.of(1, 2, 1).delete(1); // => 1
   */
  delete(value: T | Nil): T | undefined;
  delete<U>(value: T | Nil, block: (value: T) => U): T | U;

  /**
   * Removes the element at an index, and gives it.
   * @example
   * List.of("a", "b").deleteAt(-1); // => "b"
   */
  deleteAt(index: number): T | undefined;

  /**
   * Ruby's `slice!`: removes what `at` or `sublist` would give, and gives it.
   * @example
   * List.of(1, 2, 3).sliceInPlace(1, 2); // => [2, 3]
   */
  sliceInPlace(index: number): T | undefined;
  sliceInPlace(start: number, length: number): List<T> | undefined;
  sliceInPlace(range: Range<number>): List<T> | undefined;

  /**
   * Removes the elements that the block accepts.
   * @example
   * List.of(1, 2).deleteIf((n) => n > 1); // => [1]
   */
  deleteIf(): Enumerator<T, Blockless<"test", this>>;
  deleteIf(predicate: Predicate<"eager", T>): this;

  /**
   * Removes the elements that the block refuses.
   * @example
   * List.of(1, 2).keepIf((n) => n > 1); // => [2]
   */
  keepIf(): Enumerator<T, Blockless<"test", this>>;
  keepIf(predicate: Predicate<"eager", T>): this;

  /**
   * Ruby's `reject!`: `deleteIf`, but nil if nothing was removed.
   * @example
   * List.of(1, 2).rejectInPlace((n) => n > 1); // => [1]
   */
  rejectInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
  rejectInPlace(predicate: Predicate<"eager", T>): this | undefined;

  /**
   * Ruby's `select!`: `keepIf`, but nil if nothing was removed.
   * @example
   * List.of(1, 2).selectInPlace((n) => n > 1); // => [2]
   */
  selectInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
  selectInPlace(predicate: Predicate<"eager", T>): this | undefined;

  /**
   * The same as `selectInPlace`.
   * @example
   * List.of(1, 2).filterInPlace((n) => n > 1); // => [2]
   */
  filterInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
  filterInPlace(predicate: Predicate<"eager", T>): this | undefined;

  /**
   * Ruby's `map!`: puts the block's answer in each element's place.
   * @example
   * List.of(1, 2).mapInPlace((n) => n * 2); // => [2, 4]
   */
  mapInPlace(): Enumerator<T, Blockless<"replace", [this, T]>>;
  mapInPlace(block: (element: T) => T): this;

  /**
   * The same as `mapInPlace`.
   * @example
   * List.of(1, 2).collectInPlace().withIndex((n, i) => n * i); // => [0, 2]
   */
  collectInPlace(): Enumerator<T, Blockless<"replace", [this, T]>>;
  collectInPlace(block: (element: T) => T): this;

  /**
   * Ruby's `compact!`. Gives nil if there was no nil to remove.
   * @example
   * List.of(1, null).compactInPlace(); // => [1]
   */
  compactInPlace(): this | undefined;

  /**
   * Ruby's `uniq!`. Gives nil if nothing was removed.
   * @example
   * List.of(1, 2).uniqInPlace(); // => nil
   */
  uniqInPlace(keyOf?: (element: T) => unknown): this | undefined;

  /**
   * Ruby's `flatten!`. Gives nil if nothing was nested.
   * @example
   * List.of<unknown>(1, [2]).flattenInPlace(); // => [1, 2]
   */
  flattenInPlace(depth?: number | Nil): this | undefined;

  /**
   * Ruby's `reverse!`.
   * @example
   * List.of(1, 2).reverseInPlace(); // => [2, 1]
   */
  reverseInPlace(): this;

  /**
   * Ruby's `rotate!`.
   * @example
   * List.of(1, 2, 3).rotateInPlace(); // => [2, 3, 1]
   */
  rotateInPlace(count?: number): this;

  /**
   * Ruby's `shuffle!`.
   * @example
   * List.of(1, 2, 3).shuffleInPlace({ random: () => 0 }); // => [2, 3, 1]
   */
  shuffleInPlace(options?: RandomOptions): this;

  /**
   * Ruby's `sort!`: stable, by `compare` or by the comparator.
   * @throws ArgumentError if two elements have no order.
   * @example
   * List.of(10, 9).sortInPlace(); // => [9, 10]
   */
  sortInPlace(comparator?: Comparator<T>): this;

  /**
   * Ruby's `sort_by!`: stable, by the block's answers.
   * @throws ArgumentError if two of them have no order.
   * @example
   * List.of("bb", "a").sortByInPlace((s) => s.length); // => ["a", "bb"]
   */
  sortByInPlace(): Enumerator<T, this>;
  sortByInPlace(keyOf: (element: T) => unknown): this;
}
