import type { Stepping } from "../collections/enumerator/signatures.js";
import type {
  ArrayNames,
  CommonMethods,
  EnumerableMethods,
  LazyMethods,
} from "../signatures/interfaces.js";
import { enumeratorPlus } from "./chain.js";
import { lazyCompact } from "./compact.js";
import { lazyDropWhile } from "./drop-while.js";
import { lazyDrop } from "./drop.js";
import { enumeratorEachWithIndex } from "./each-with-index.js";
import { eachWithObject } from "./each-with-object.js";
import { lazyFilterMap } from "./filter-map.js";
import { lazyFlatMap } from "./flat-map.js";
import { lazyGrepV } from "./grep-v.js";
import { lazyGrep } from "./grep.js";
import { lazyMap } from "./map.js";
import { lazyReject } from "./reject.js";
import { lazySelect } from "./select.js";
import type { Method, Methods } from "./shared/method.js";
import { lazyTakeWhile } from "./take-while.js";
import { lazyTake } from "./take.js";
import { toA } from "./to-a.js";
import { lazyUniq } from "./uniq.js";
import { lazyWithIndex } from "./with-index.js";
import { lazyZip } from "./zip.js";
import * as methods from "./index.js";

/** The names that an interface declares, less those that `calls/` gives every class. */
type Described<Declared> = Record<Exclude<keyof Declared, "toEnum" | "enumFor">, Method>;

/** What every Enumerable has. The compiler refuses a signature that has no body here. */
export const enumerableMethods = { ...methods } satisfies Described<
  EnumerableMethods<unknown, "eager">
>;

/** What an Enumerator adds or does differently. */
export const enumeratorMethods = {
  eachWithIndex: enumeratorEachWithIndex,
  plus: enumeratorPlus,
  withObject: eachWithObject,
} satisfies Methods;

/** What a Lazy declares that it neither shares with an Enumerator nor gets from `calls/`. */
type OnlyLazy = Omit<
  LazyMethods<unknown, "lazy">,
  | keyof (CommonMethods<unknown, "lazy"> & ArrayNames<unknown, "lazy"> & Stepping<unknown, "lazy">)
  | "each"
  | "eachWithIndex"
  | "eager"
  | "entries"
  | "forEach"
  | "include"
  | "member"
>;

/** What a Lazy adds or does differently. */
export const lazyMethods = {
  collect: lazyMap,
  collectConcat: lazyFlatMap,
  compact: lazyCompact,
  drop: lazyDrop,
  dropWhile: lazyDropWhile,
  filter: lazySelect,
  filterMap: lazyFilterMap,
  findAll: lazySelect,
  flatMap: lazyFlatMap,
  force: toA,
  grep: lazyGrep,
  grepV: lazyGrepV,
  map: lazyMap,
  reject: lazyReject,
  select: lazySelect,
  take: lazyTake,
  takeWhile: lazyTakeWhile,
  uniq: lazyUniq,
  withIndex: lazyWithIndex,
  zip: lazyZip,
} satisfies Described<OnlyLazy>;
