import { isSource } from "../../calls/hosts.js";
import { isEndless } from "../../calls/protocol.js";
import { keyResolver } from "../../values/equality.js";
import { ArgumentError } from "../../values/errors.js";
import { isMap, respondsTo } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { checked } from "../install.js";
import { compareKeysLike, isByIdentity } from "../keyed.js";
import { enumerableDefaults } from "../runtime.js";
import { type AnySet, HashSetClass, setLike } from "./storage.js";

/** To JS's own Set methods, whatever has `has` and `keys` is a set of its keys, even a Map. */
function isSetLike(other: unknown): other is AnySet {
  return respondsTo(other, "has") && respondsTo(other, "keys");
}

function membersOf(other: unknown): Iterable<unknown> {
  if (isSetLike(other)) return { [Symbol.iterator]: () => other.keys() };
  // `toA` refuses it, where a loop here would never end.
  if (isEndless(other)) return enumerableDefaults.toA.call(other) as unknown[];
  if (isSource(other, false)) return other as Iterable<unknown>;
  throw new ArgumentError(`expected an iterable, got ${brief(other)}`);
}

/** For the methods that JS does not have. To Ruby, a Hash is its pairs. */
export function elementsOf(other: unknown): Iterable<unknown> {
  return isMap(other) ? other : membersOf(other);
}

/** Where the other is a set no smaller than this one, JS asks it about each member, and never walks it. */
function askerOf(set: AnySet, other: unknown): ((member: unknown) => boolean) | undefined {
  if (!isSetLike(other) || !(set.size <= other.size)) return undefined;
  if (isByIdentity(set) || other.size === Infinity) return (member) => other.has(member);
  const resolve = keyResolver(other);
  return (member) => other.has(resolve(member));
}

function kept(set: AnySet, members: Iterable<unknown>, test: (member: unknown) => boolean): AnySet {
  const result = setLike(set);
  for (const member of members) if (test(member)) result.add(member);
  return result;
}

function some(members: Iterable<unknown>, test: (member: unknown) => boolean): boolean {
  for (const member of members) if (test(member)) return true;
  return false;
}

export function adding(set: AnySet, members: Iterable<unknown>): AnySet {
  for (const member of members) set.add(member);
  return set;
}

function removing(set: AnySet, members: Iterable<unknown>): AnySet {
  for (const member of members) set.delete(member);
  return set;
}

function difference(set: AnySet, other: unknown): AnySet {
  const has = askerOf(set, other);
  return has
    ? kept(set, set, (member) => !has(member))
    : removing(setLike(set, set), membersOf(other));
}

function subset(set: AnySet, other: unknown): boolean {
  const has = askerOf(set, other);
  return has ? !some(set, (member) => !has(member)) : difference(set, other).size === 0;
}

function superset(set: AnySet, other: unknown): boolean {
  return !some(membersOf(other), (member) => !set.has(member));
}

function disjoint(set: AnySet, other: unknown): boolean {
  const has = askerOf(set, other);
  return !(has ? some(set, has) : some(membersOf(other), (member) => set.has(member)));
}

/** Reads an iterable once, for a method that needs it twice. */
function settled(set: AnySet, other: unknown): AnySet {
  return isSetLike(other)
    ? other
    : adding(compareKeysLike(set, new HashSetClass()), membersOf(other));
}

export const algebra = checked<AnySet>(0, Infinity, {
  union: (set, other) => adding(setLike(set, set), membersOf(other)),
  plus: (set, other) => adding(setLike(set, set), elementsOf(other)),
  subtract: (set, other) => removing(set, elementsOf(other)),
  merge: (set, ...others) => others.map(elementsOf).reduce(adding, set),
  difference,
  subset,
  superset,
  disjoint,
  intersect: (set, other) => !disjoint(set, other),
  intersection(set, other) {
    const has = askerOf(set, other);
    return has ? kept(set, set, has) : kept(set, membersOf(other), (member) => set.has(member));
  },
  symmetricDifference(set, other) {
    const result = setLike(set, set);
    for (const member of membersOf(other)) result[set.has(member) ? "delete" : "add"](member);
    return result;
  },
  properSubset(set, other) {
    const others = settled(set, other);
    return subset(set, others) && !superset(set, others);
  },
  properSuperset(set, other) {
    const others = settled(set, other);
    return superset(set, others) && !subset(set, others);
  },
  // Newer engines have these, and their own versions would go around the value members.
  ...("isSubsetOf" in Set.prototype && {
    isSubsetOf: subset,
    isSupersetOf: superset,
    isDisjointFrom: disjoint,
  }),
});
