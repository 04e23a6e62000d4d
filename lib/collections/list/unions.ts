import type { Spliced, Truthy, Tuple } from "../../signatures/common.js";
import type { Verdict } from "../../signatures/flavor.js";
import type { HashSet } from "../hash-set/hash-set.js";
import type { Hash } from "../hash/hash.js";
import type { List } from "./list.js";

type Items = readonly unknown[];

/** Holds only for a union. The text is for the compiler's messages. */
type Union<Self, Whole = Self> = Self extends unknown
  ? [Whole] extends [Self]
    ? "this overload is for a union of Lists"
    : unknown
  : never;

/**
 * On `List<A> | List<B>`, TypeScript drops or garbles each overload that names the element type.
 * These name none, and any other List passes them by.
 */
export interface OnUnions {
  all<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): boolean;
  any<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): boolean;
  none<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): boolean;
  one<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): boolean;
  count<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): number;
  detect<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): Self[number] | undefined;
  select<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): List<Self[number]>;
  findAll<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): List<Self[number]>;
  reject<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): List<Self[number]>;
  takeWhile<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): List<Self[number]>;
  dropWhile<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): List<Self[number]>;
  partition<Self extends Items>(
    this: Self & Union<Self>,
    predicate: (element: Self[number]) => Verdict,
  ): Tuple<[List<Self[number]>, List<Self[number]>]>;
  sortBy<Self extends Items>(
    this: Self & Union<Self>,
    keyOf: (element: Self[number]) => unknown,
  ): List<Self[number]>;
  uniq<Self extends Items>(
    this: Self & Union<Self>,
    keyOf: (element: Self[number]) => unknown,
  ): List<Self[number]>;
  minBy<Self extends Items>(
    this: Self & Union<Self>,
    keyOf: (element: Self[number]) => unknown,
  ): Self[number] | undefined;
  maxBy<Self extends Items>(
    this: Self & Union<Self>,
    keyOf: (element: Self[number]) => unknown,
  ): Self[number] | undefined;
  collect<Self extends Items, U>(
    this: Self & Union<Self>,
    block: (element: Self[number]) => U,
  ): List<U>;
  collectConcat<Self extends Items, U>(
    this: Self & Union<Self>,
    block: (element: Self[number]) => U,
  ): List<Spliced<U>>;
  filterMap<Self extends Items, U>(
    this: Self & Union<Self>,
    block: (element: Self[number]) => U,
  ): List<Truthy<U>>;
  groupBy<Self extends Items, U>(
    this: Self & Union<Self>,
    block: (element: Self[number]) => U,
  ): Hash<U, List<Self[number]>>;
  toSet<Self extends Items, U>(
    this: Self & Union<Self>,
    block: (element: Self[number]) => U,
  ): HashSet<U>;
  toH<Self extends Items, K, V>(
    this: Self & Union<Self>,
    block: (element: Self[number]) => readonly [K, V],
  ): Hash<K, V>;
  sum<Self extends Items>(
    this: Self & Union<Self>,
    block: (element: Self[number]) => number,
  ): number;
  sum<Self extends Items>(
    this: Self & Union<Self>,
    start: number,
    block: (element: Self[number]) => number,
  ): number;
  inject<Self extends Items>(
    this: Self & Union<Self>,
    block: (memo: Self[number], element: Self[number]) => Self[number],
  ): Self[number] | undefined;
  inject<Self extends Items, Memo>(
    this: Self & Union<Self>,
    start: Memo,
    block: (memo: Memo, element: Self[number]) => Memo,
  ): Memo;
  eachWithIndex<Self extends Items>(
    this: Self & Union<Self>,
    block: (element: Self[number], index: number) => unknown,
  ): Self;
  eachWithObject<Self extends Items, Memo>(
    this: Self & Union<Self>,
    memo: Memo,
    block: (element: Self[number], memo: Memo) => unknown,
  ): Memo;
}
