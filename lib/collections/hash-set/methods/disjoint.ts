import type { HashSet } from "../hash-set.js";
import { membersOf, memberTestOf, rubyOperand, somePasses } from "../operands.js";
import type { Members } from "../signatures.js";
import type { AnySet } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Tests whether this set and another collection have nothing in common.
     * @example
     * new HashSet([1, 2]).disjoint([3]); // => true
     */
    disjoint(other: Members<unknown>): boolean;

    /**
     * Tests whether this set and another collection have a value in common. To get those values,
     * use `intersection`.
     * @example
     * new HashSet([1, 2]).intersect([2]); // => true
     */
    intersect(other: Members<unknown>): boolean;
  }
}

function shareMember(set: AnySet, other: Members<unknown>): boolean {
  const isInOther = memberTestOf(set, other);
  return isInOther
    ? somePasses(set, isInOther)
    : somePasses(membersOf(other), (member) => set.has(member));
}

export function disjoint<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  return !shareMember(this, rubyOperand(other));
}

export function intersect<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  return shareMember(this, rubyOperand(other));
}

export function isDisjointFrom<T>(this: HashSet<T>, other: Members<unknown>): boolean {
  return !shareMember(this, other);
}
