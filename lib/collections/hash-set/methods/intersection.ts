import type { HashSet } from "../hash-set.js";
import { membersOf, memberTestOf, setOfPassing } from "../operands.js";
import type { Members } from "../signatures.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Returns a new set of the members that are also in the other collection.
     * @example
     * new HashSet([1, 2]).intersection([2, 3]); // => Set[2]
     */
    intersection<U>(other: Members<U>): HashSet<T & U>;
  }
}

export function intersection<T, U>(this: HashSet<T>, other: Members<U>): HashSet<T & U> {
  const isInOther = memberTestOf(this, other);
  const common = isInOther
    ? setOfPassing(this, this, isInOther)
    : setOfPassing(this, membersOf(other), (member) => this.has(member as T));
  return common as HashSet<T & U>;
}
