import type { List } from "../collections/list/list.js";
import type { Nil } from "../values/guards.js";
import type { Blockless } from "./blockless.js";
import type { Tuple, Yielded } from "./common.js";
import type { PairWalk, Walk } from "./flavor.js";

type Plain<F, T, R = unknown> = [[], Walk<F, T, R>];
type Testing<F, T, R> = Plain<F, T, Blockless<"test", R>>;
type Sized<F, T> = [[size: number], Walk<F, List<T>>];
type Counted<F, T> = [[count?: number], Walk<F, T>];

/** The methods whose enumerators are rare enough to go without exact types. */
type Others<T, F> = Record<
  | "all"
  | "any"
  | "none"
  | "one"
  | "count"
  | "sum"
  | "grep"
  | "grepV"
  | "uniq"
  | "toH"
  | "toSet"
  | "zip"
  | "chunk"
  | "chunkWhile"
  | "sliceWhen"
  | "sliceBefore"
  | "sliceAfter"
  | "inject"
  | "reduce"
  | "sort"
  | "min"
  | "max"
  | "minmax"
  | "eachWithObject",
  [unknown[], Walk<F, T | unknown[]>]
>;

/** For each Enumerable method that yields: its arguments, and the enumerator that `enumFor` gives. */
export interface Enumerations<T, F> extends Others<T, F> {
  each: [unknown[], Walk<F, T>];
  eachEntry: Plain<F, T>;
  reverseEach: Plain<F, T>;
  cycle: [[times?: number | Nil], Walk<F, T, undefined>];
  eachSlice: Sized<F, T>;
  eachCons: Sized<F, T>;
  eachWithIndex: [[], PairWalk<F, T, number>];
  withIndex: [[offset?: number | Nil], PairWalk<F, T, number>];
  map: Plain<F, T, Blockless<"map">>;
  collect: Plain<F, T, Blockless<"map">>;
  flatMap: Plain<F, T, Blockless<"flatMap">>;
  collectConcat: Plain<F, T, Blockless<"flatMap">>;
  filterMap: Plain<F, T, Blockless<"filterMap">>;
  groupBy: Plain<F, T, Blockless<"groupBy", T>>;
  select: Testing<F, T, List<T>>;
  filter: Testing<F, T, List<T>>;
  findAll: Testing<F, T, List<T>>;
  reject: Testing<F, T, List<T>>;
  takeWhile: Testing<F, T, List<T>>;
  dropWhile: Testing<F, T, List<T>>;
  partition: Testing<F, T, Tuple<[List<T>, List<T>]>>;
  find: Testing<F, T, T | undefined>;
  detect: Testing<F, T, T | undefined>;
  findIndex: Testing<F, T, number | undefined>;
  sortBy: Plain<F, T, List<T>>;
  minBy: Counted<F, T>;
  maxBy: Counted<F, T>;
  minmaxBy: Plain<F, T>;
}

type Opened = Iterable<unknown> | AsyncIterable<unknown> | { next(): unknown };

/** Holds only for a generator method. */
export type Generates<Method> = Method extends (...args: never) => Opened ? unknown : never;

export type ArgumentsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never;

type Returned<Generator> = Generator extends
  Iterator<unknown, infer R, never> | AsyncIterator<unknown, infer R, never>
  ? 0 extends 1 & R
    ? unknown
    : R
  : unknown;

/** The enumerator over a generator method. */
export type GeneratorWalk<F, Method> = Method extends (...args: never) => infer Generator
  ? Walk<F, Yielded<Generator>, Returned<Generator>>
  : never;
