import type { HashSet } from "../hash-set.js";
import { elementsIn } from "../operands.js";
import { addAll } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Adds all the elements of other iterables to this set. `union` returns a new set instead.
     * @example
     * new HashSet([1, 2]).merge([3], range(4, 5)); // => Set[1, 2, 3, 4, 5]
     */
    merge(...others: Iterable<T>[]): this;
  }
}

export function merge<T>(this: HashSet<T>, ...others: Iterable<T>[]): HashSet<T> {
  return others.map(elementsIn).reduce<HashSet<T>>(addAll, this);
}
