import { jsonMembers } from "../../calls/serializing.js";
import { VALUE_KEYED } from "../../values/equality.js";
import { brand, define } from "../../values/members.js";
import type { Enumerable } from "../enumerable/enumerable.js";
import { type Bodies, type Computed, installMethods, type Opaque } from "../install.js";
import { keyedElements } from "../passes.js";
import { isDisjointFrom } from "./methods/disjoint.js";
import { isSubsetOf, isSupersetOf } from "./methods/subset.js";
import type { HashSetMethods } from "./signatures.js";
import { type AnySet, HashSetClass } from "./storage.js";
import * as methods from "./methods/index.js";

brand(HashSetClass, "HashSet");
define(
  HashSetClass.prototype,
  keyedElements,
  { [VALUE_KEYED]: true },
  jsonMembers<AnySet>(
    (set) => [...set],
    (set) => new Set(set),
  ),
);
type Inherited = AnySet & Enumerable<unknown> & { toJSON: unknown };
installMethods(
  HashSetClass,
  methods satisfies Bodies<HashSet<unknown>, Inherited> &
    Bodies<HashSet<Opaque>, Inherited & Computed & { intersection: unknown }>,
);
// Newer engines have these, and their own versions would go around the value members.
if ("isSubsetOf" in Set.prototype) {
  installMethods(HashSetClass, { isSubsetOf, isSupersetOf, isDisjointFrom });
}

/**
 * Holds each different value once. It extends Set, but compares arrays and plain objects by
 * content, and has all of Enumerable's methods. `toSet` returns one.
 * @example
 * new HashSet([[1, 2], [1, 2]]).size; // => 1
 */
export interface HashSet<out T> extends HashSetMethods<T> {}

export interface HashSetConstructor {
  new <T = unknown>(members?: Iterable<T> | null): HashSet<T>;
  readonly prototype: HashSet<unknown>;
}

export const HashSet = HashSetClass as unknown as HashSetConstructor;
