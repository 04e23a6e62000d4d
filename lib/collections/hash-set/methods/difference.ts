import type { HashSet } from "../hash-set.js";
import { membersOf, memberTestOf, setOfPassing } from "../operands.js";
import type { Members } from "../signatures.js";
import { deleteAll, setLike } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Returns a new set of the members that are not in the other collection. `subtract` changes
     * this set instead.
     * @example
     * new HashSet([1, 2]).difference([2, 3]); // => Set[1]
     */
    difference<U>(other: Members<U>): HashSet<T>;

    /**
     * Returns a new set of the values that are in exactly one of the two collections.
     * @example
     * new HashSet([1, 2]).symmetricDifference([2, 3]); // => Set[1, 3]
     */
    symmetricDifference<U>(other: Members<U>): HashSet<T | U>;
  }
}

export function difference<T, U>(this: HashSet<T>, other: Members<U>): HashSet<T> {
  const isInOther = memberTestOf(this, other);
  return isInOther
    ? setOfPassing(this, this, (member) => !isInOther(member))
    : deleteAll(setLike(this, this), membersOf(other));
}

export function symmetricDifference<T, U>(this: HashSet<T | U>, other: Members<U>): HashSet<T | U> {
  const result = setLike(this, this);
  for (const member of membersOf(other)) {
    if (this.has(member)) result.delete(member);
    else result.add(member);
  }
  return result;
}
