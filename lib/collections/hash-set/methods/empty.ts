import type { HashSet } from "../hash-set.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Tests whether the set has no members.
     * @example
     * new HashSet().empty(); // => true
     */
    empty(): boolean;
  }
}

export function empty<T>(this: HashSet<T>): boolean {
  return this.size === 0;
}
