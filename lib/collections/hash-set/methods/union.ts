import type { HashSet } from "../hash-set.js";
import { elementsIn, membersOf } from "../operands.js";
import type { Members } from "../signatures.js";
import { addAll, setLike } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Returns a new set of the values in either collection. `merge` changes this set instead.
     * @example
     * new HashSet([1, 2]).union([2, 3]); // => Set[1, 2, 3]
     */
    union<U>(other: Members<U>): HashSet<T | U>;

    /**
     * Returns a new set of the values in either collection. It is `union`, except that a Map adds
     * its pairs and not its keys.
     * @example
     * new HashSet([1, 2]).plus([3]); // => Set[1, 2, 3]
     */
    plus<U>(other: Iterable<U>): HashSet<T | U>;
  }
}

export function union<T, U>(this: HashSet<T>, other: Members<U>): HashSet<T | U> {
  return addAll(setLike<T | U>(this, this), membersOf(other));
}

export function plus<T, U>(this: HashSet<T>, other: Iterable<U>): HashSet<T | U> {
  return addAll(setLike<T | U>(this, this), elementsIn(other));
}
