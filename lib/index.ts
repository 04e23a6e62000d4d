import "./collections/knot.js";

export { ALONE, SEPARATOR } from "./methods/chunk.js";
export { Comparable, comparable } from "./collections/comparable.js";
export { enumFor } from "./collections/enumerable/enum-for.js";
export { Enumerable, enumerable, include } from "./collections/enumerable/enumerable.js";
export { Enumerator } from "./collections/enumerator/enumerator.js";
export { from } from "./collections/enumerable/from.js";
export { Hash } from "./collections/hash/hash.js";
export { HashSet } from "./collections/hash-set/hash-set.js";
export { Lazy } from "./collections/lazy/lazy.js";
export { List } from "./collections/list/list.js";
export { loop } from "./collections/enumerator/loop.js";
export { Range, range } from "./collections/range/range.js";
export { times } from "./collections/range/times.js";
export { toList } from "./collections/list/to-list.js";
export { lines } from "./text/lines.js";
export { scan, scanGroups } from "./text/scan.js";
export { split } from "./text/split.js";
export { div, modulo } from "./values/division.js";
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

// The types that can turn up in a user's own declarations. spec/compiler/nameable.spec.ts finds any that is missing.
export type { Included } from "./collections/enumerable/enumerable.js";
export type { Wrapper } from "./collections/enumerable/from.js";
export type {
  EnumerableOver,
  EnumerableOverArray,
  EnumerableOverMap,
} from "./collections/enumerable/signatures.js";
export type { PairMethods } from "./collections/enumerator/signatures.js";
export type { DefaultBlock, DefaultHash } from "./collections/hash/signatures.js";
export type { Unnested } from "./collections/hash-set/signatures.js";
export type { LazilySpliced } from "./collections/lazy/signatures.js";
export type { Flattened, Nested } from "./collections/list/signatures.js";
export type { Listed } from "./collections/list/to-list.js";
export type { RangeOptions } from "./collections/range/signatures.js";
export type { Blockless, Outcome } from "./signatures/blockless.js";
export type { AwaitedElementsOf, Chain } from "./signatures/combining.js";
export type {
  AsyncEach,
  Comparator,
  Constructor,
  Dug,
  EachElement,
  ElementOf,
  ElementsOf,
  Mixed,
  PairOf,
  PrivateStatics,
  Sought,
  Spliced,
  Truthy,
  Tuple,
  Yielded,
} from "./signatures/common.js";
export type { Enumerations, GeneratorWalk } from "./signatures/enum-for.js";
export type { PairWalk, Verdict } from "./signatures/flavor.js";
export type {
  MixedIn,
  MixinOptions,
  MixinParts,
  NeedsAsyncEach,
  NeedsEach,
  PartlyMixedIn,
} from "./signatures/mixin.js";
export type { Folded } from "./signatures/operators.js";
export type { Matched, Remaining, Unmatched } from "./signatures/patterns.js";
export type { Nil } from "./values/guards.js";
export type { Ordering } from "./values/order.js";
