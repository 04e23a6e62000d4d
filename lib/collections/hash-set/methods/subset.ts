import { isByIdentity } from "../../keyed.js";
import type { HashSet } from "../hash-set.js";
import { isSetLike, membersOf, memberTestOf, rubyOperand, somePasses } from "../operands.js";
import type { Members } from "../signatures.js";
import { type AnySet, deleteAll, distinctSet, setLike } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Tests whether every member is also in the other collection.
     * @example
     * new HashSet([1, 2]).subset(range(1, 5)); // => true
     */
    subset(other: Members<unknown>): boolean;

    /**
     * Tests whether every member is also in the other collection, and that has more.
     * @example
     * new HashSet([1, 2]).properSubset([1, 2]); // => false
     */
    properSubset(other: Members<unknown>): boolean;

    /**
     * Tests whether this set contains every element of the other collection.
     * @example
     * new HashSet([1, 2]).superset([2]); // => true
     */
    superset(other: Members<unknown>): boolean;

    /**
     * Tests whether this set contains every element of the other collection, and more.
     * @example
     * new HashSet([1, 2]).properSuperset([1]); // => true
     */
    properSuperset(other: Members<unknown>): boolean;
  }
}

function isWithin(set: AnySet, other: Members<unknown>): boolean {
  const isInOther = memberTestOf(set, other);
  if (isInOther) return !somePasses(set, (member) => !isInOther(member));
  return deleteAll(setLike(set, set), membersOf(other)).size === 0;
}

function holdsAll(set: AnySet, other: Members<unknown>): boolean {
  return !somePasses(membersOf(other), (member) => !set.has(member));
}

/** Reads an iterable once, for a method that needs it twice. */
function asSet(set: AnySet, other: Members<unknown>): Members<unknown> {
  const operand = rubyOperand(other);
  return isSetLike(operand) ? operand : distinctSet(membersOf(operand), isByIdentity(set));
}

export function subset<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  return isWithin(this, rubyOperand(other));
}

export function superset<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  return holdsAll(this, rubyOperand(other));
}

export function properSubset<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  const others = asSet(this, other);
  return isWithin(this, others) && !holdsAll(this, others);
}

export function properSuperset<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  const others = asSet(this, other);
  return holdsAll(this, others) && !isWithin(this, others);
}

export function isSubsetOf<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  return isWithin(this, other);
}

export function isSupersetOf<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  if (isSetLike(other) && this.size < Math.trunc(other.size)) return false;
  return holdsAll(this, other);
}
