import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Tests whether the Hash has no entries.
     * @example
     * new Hash().empty(); // => true
     */
    empty(): boolean;
  }
}

export function empty<K, V>(this: Hash<K, V>): boolean {
  return this.size === 0;
}
