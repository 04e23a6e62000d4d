import "./collections/knot.js";

export { ALONE, SEPARATOR } from "./algorithms/slicing.js";
export { Comparable, comparable } from "./collections/comparable.js";
export { enumFor } from "./collections/enum-for.js";
export { Enumerable, enumerable, include } from "./collections/enumerable.js";
export { Enumerator } from "./collections/enumerator.js";
export { from } from "./collections/from.js";
export { Hash } from "./collections/hash.js";
export { HashSet } from "./collections/hash-set.js";
export { Lazy } from "./collections/lazy.js";
export { List } from "./collections/list.js";
export { loop } from "./collections/loop.js";
export { Range, range } from "./collections/range.js";
export { times } from "./collections/times.js";
export { equals } from "./values/equality.js";
export {
  ArgumentError,
  IndexError,
  KeyError,
  NoMethodError,
  StopIteration,
  ZeroDivisionError,
} from "./values/errors.js";
export { inspect } from "./values/inspect.js";
export { compare } from "./values/order.js";
export { matches } from "./values/patterns.js";

// The types that can turn up in a user's own declarations.
export type { Included } from "./collections/enumerable.js";
export type { Wrapper } from "./collections/from.js";
export type { Blockless } from "./signatures/blockless.js";
export type { Comparator, ElementOf, Spliced, Truthy, Tuple } from "./signatures/common.js";
export type { PairMethods } from "./signatures/enumerating.js";
export type { PairWalk, Verdict } from "./signatures/flavor.js";
export type { DefaultHash } from "./signatures/hash.js";
export type { LazilySpliced } from "./signatures/lazy.js";
export type { Flattened, Nested } from "./signatures/list.js";
export type { Matched, Unmatched } from "./signatures/patterns.js";
export type { RangeOptions } from "./signatures/range.js";
export type { Nil } from "./values/kinds.js";
