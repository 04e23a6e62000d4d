import type { Blockless } from "../../signatures/blockless.js";
import type { Comparator, Spliced } from "../../signatures/common.js";
import type { Predicate } from "../../signatures/flavor.js";
import type { EagerMethods, Membership, Selecting } from "../../signatures/interfaces.js";
import type { Folded, Operator } from "../../signatures/operators.js";
import type { Nil } from "../../values/guards.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Range } from "../range/range.js";
import type { ListChanging } from "./changing-signatures.js";
import type { List } from "./list.js";
import type { ListReading } from "./reading-signatures.js";

/** What `flatten` leaves of an element. */
export type Flattened<T, Depth extends unknown[] = []> = Depth["length"] extends 10
  ? unknown
  : T extends readonly (infer Item)[]
    ? Flattened<Item, [...Depth, Item]>
    : T;

/** Whatever stands at some level of a nested array. */
export type Nested<T, Depth extends unknown[] = []> = Depth["length"] extends 10
  ? unknown
  : T | (T extends readonly (infer Item)[] ? Nested<Item, [...Depth, Item]> : never);

// JS's overloads come last, because that is where TypeScript looks to infer `T[]` from a List.
export interface ListMethods<T>
  extends
    Array<T>,
    ListReading<T>,
    ListChanging<T>,
    EagerMethods<T, "eager">,
    Membership<T, "eager">,
    Selecting<T, "eager"> {
  /**
   * Calls the block with each element. Without a block, gives an Enumerator.
   * @example
   * List.of(1, 2).each().next(); // => 1
   */
  each(): Enumerator<T, this>;
  each(block: (element: T) => unknown): this;

  /**
   * The same as `length`.
   * @example
   * List.of(1, 2).size; // => 2
   */
  readonly size: number;

  /**
   * Whether the List has no elements.
   * @example
   * List.of().empty(); // => true
   */
  empty(): boolean;

  /**
   * The last element, or a List of the last `count`.
   * @throws ArgumentError if `count` is negative.
   * @example
   * List.of(1, 2, 3).last(2); // => [2, 3]
   */
  last(): T | undefined;
  last(count: number): List<T>;

  /**
   * Ruby's `find_index`: the position of the first element that the block accepts or that equals
   * the value, or else `undefined`.
   * @example
   * List.of(1, 2).index((n) => n > 5); // => nil
   */
  index(): Enumerator<T, Blockless<"test", number | undefined>>;
  index(predicate: Predicate<"eager", T>): number | undefined;
  index(value: T | Nil): number | undefined;

  /**
   * Splices in nested arrays, all the way down or to a depth.
   * @throws ArgumentError if an array holds itself.
   * @example
   * List.of<unknown>(1, [2, [3]]).flatten(); // => [1, 2, 3]
   */
  flatten(depth?: Nil): List<Flattened<T>>;
  flatten(depth: 1): List<Spliced<T>>;
  flatten(depth: number): List<Nested<T>>;

  /**
   * Turns rows into columns.
   * @throws IndexError if the rows differ in length.
   * @example
   * List.of([1, 2], [3, 4]).transpose(); // => [[1, 3], [2, 4]]
   */
  transpose<Item>(this: Iterable<readonly Item[]>): List<List<Item>>;

  /**
   * Ruby's `sort`: a new List, sorted stably by `compare` or by the comparator.
   * @example
   * List.of(10, 9).toSorted(); // => [9, 10]
   */
  toSorted(comparator?: Comparator<T>): List<T>;

  /**
   * JS's `sort`, in place. Without a comparator it orders by `compare`, not as strings.
   * @example
   * List.of(10, 9).sort(); // => [9, 10]
   */
  sort(comparator?: (left: T, right: T) => number): this;

  /**
   * JS's `map`, whose callback also gets the index. Without one, Ruby's enumerator.
   * @example
   * List.of(5, 6).map((n, index) => n * index); // => [0, 6]
   */
  map(): Enumerator<T, Blockless<"map">>;
  map<U>(callback: (value: T, index: number, array: T[]) => U, thisArg?: unknown): List<U>;

  /**
   * JS's `filter`, with JS's truthiness; `select` has Ruby's. Without a callback, Ruby's
   * enumerator.
   * @example
   * List.of(0, 1).filter((n) => n); // => [1]
   */
  filter(): Enumerator<T, Blockless<"test", List<T>>>;
  filter<S extends T>(
    guard: (value: T, index: number, array: T[]) => value is S,
    thisArg?: unknown,
  ): List<S>;
  filter(callback: (value: T, index: number, array: T[]) => unknown, thisArg?: unknown): List<T>;

  /**
   * JS's `flatMap`. Without a callback, Ruby's enumerator.
   * @example
   * List.of(5, 6).flatMap((n, index) => [n, index]); // => [5, 0, 6, 1]
   */
  flatMap(): Enumerator<T, Blockless<"flatMap">>;
  flatMap<U, This = undefined>(
    callback: (this: This, value: T, index: number, array: T[]) => U | readonly U[],
    thisArg?: This,
  ): List<U>;

  /**
   * JS's `find`, with JS's truthiness; `detect` has Ruby's. Without a callback, Ruby's enumerator.
   * @example
   * List.of(0, 1).find((n) => n); // => 1
   */
  find(): Enumerator<T, Blockless<"test", T | undefined>>;
  find<S extends T>(
    guard: (value: T, index: number, array: T[]) => value is S,
    thisArg?: unknown,
  ): S | undefined;
  find(
    callback: (value: T, index: number, array: T[]) => unknown,
    thisArg?: unknown,
  ): T | undefined;

  /**
   * With a callback, JS's `findIndex`, which gives -1 for none. With a value, Ruby's, as is
   * `index`.
   * @example
   * List.of(1, 2).findIndex((n) => n > 5); // => -1
   * List.of(1, 2).findIndex(5); // => nil
   */
  findIndex(): Enumerator<T, Blockless<"test", number | undefined>>;
  findIndex(callback: (value: T, index: number, array: T[]) => unknown, thisArg?: unknown): number;
  findIndex(value: T | Nil): number | undefined;
  findIndex(callback: (value: T, index: number, array: T[]) => unknown, thisArg?: unknown): number;

  /**
   * With a callback first, JS's `reduce`. Any other call is Ruby's, as is `inject`.
   * @example
   * List.of(1, 2).reduce((a, b) => a + b, 10); // => 13
   * List.of(1, 2).reduce(10, "+"); // => 13
   */
  reduce<Name extends Operator<T, T>>(operator: Name): Folded<T, T, Name> | undefined;
  reduce<Memo>(start: Memo, block: (memo: Memo, element: T) => Memo): Memo;
  reduce<Memo, Name extends Operator<Memo, T>>(start: Memo, operator: Name): Folded<Memo, T, Name>;
  reduce(callback: (memo: T, value: T, index: number, array: T[]) => T): T;
  reduce(callback: (memo: T, value: T, index: number, array: T[]) => T, start: T): T;
  reduce<Memo>(
    callback: (memo: Memo, value: T, index: number, array: T[]) => Memo,
    start: Memo,
  ): Memo;

  /**
   * JS's `slice`.
   * @example
   * List.of(1, 2, 3).slice(1).sum(); // => 5
   */
  slice(start?: number, end?: number): List<T>;

  /**
   * JS's `concat`, which leaves the receiver as it is.
   * @example
   * List.of(1).concat([2]).sum(); // => 3
   */
  concat(...items: ConcatArray<T>[]): List<T>;
  concat(...items: (T | ConcatArray<T>)[]): List<T>;

  /**
   * JS's `reverse`, in place.
   * @example
   * List.of(1, 2).reverse().first(); // => 2
   */
  reverse(): this;

  /**
   * JS's `pop`. With a count it is Ruby's, and gives a List.
   * @example
   * List.of(1, 2, 3).pop(2); // => [2, 3]
   */
  pop(count: number): List<T>;
  pop(): T | undefined;

  /**
   * JS's `shift`. With a count it is Ruby's, and gives a List.
   * @example
   * List.of(1, 2, 3).shift(2); // => [1, 2]
   */
  shift(count: number): List<T>;
  shift(): T | undefined;

  /**
   * JS's `fill`, up to an end. With a Range, or a block after a position, it is Ruby's and may
   * extend the List.
   * @example
   * List.of(0, 0, 0).fill(7, range(1, 3)); // => [0, 7, 7, 7]
   * List.of(0, 0, 0).fill(0, (index) => index * 2); // => [0, 2, 4]
   */
  fill(value: T, range: Range<number>): this;
  fill(start: number | Range<number> | Nil, block: (index: number) => T): this;
  fill(start: number | Nil, length: number | Nil, block: (index: number) => T): this;
  fill(value: T, start?: number, end?: number): this;

  /**
   * JS's `splice`.
   * @example
   * List.of(1, 2, 3).splice(1, 2).sum(); // => 5
   */
  splice(start: number, deleteCount?: number): List<T>;
  splice(start: number, deleteCount: number, ...items: T[]): List<T>;

  /**
   * JS's `flat`, one level deep unless told otherwise; `flatten` is Ruby's.
   * @example
   * List.of([1], [2]).flat().sum(); // => 3
   */
  flat<A, D extends number = 1>(this: A, depth?: D): List<FlatArray<A, D>>;

  /**
   * Ruby's `reverse`: a new List.
   * @example
   * List.of(1, 2).toReversed().first(); // => 2
   */
  toReversed(): List<T>;

  /**
   * JS's `toSpliced`.
   * @example
   * List.of(1, 2, 3).toSpliced(0, 1).first(); // => 2
   */
  toSpliced(start: number, deleteCount: number, ...items: T[]): List<T>;
  toSpliced(start: number, deleteCount?: number): List<T>;

  /**
   * JS's `with`.
   * @example
   * List.of(1, 2).with(0, 5).first(); // => 5
   */
  with(index: number, value: T): List<T>;
}
