import type { HashSet } from "../hash-set.js";
import { elementsIn } from "../operands.js";
import { deleteAll } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Removes all the elements of an iterable from this set. `difference` returns a new set
     * instead.
     * @example
     * new HashSet([1, 2]).subtract([1]); // => Set[2]
     */
    subtract(other: Iterable<unknown>): this;
  }
}

export function subtract<T>(this: HashSet<T>, other: Iterable<unknown>): HashSet<T> {
  return deleteAll(this, elementsIn(other));
}
