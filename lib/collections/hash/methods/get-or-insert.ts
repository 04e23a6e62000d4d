import { toBlock } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns the value for a key. If the key is missing, it first stores the given value. It
     * ignores the Hash's default.
     * @example
     * new Hash({ a: 1, b: 2 }).getOrInsert("a", 9); // => 1
     */
    getOrInsert(key: K, value: V): V;

    /**
     * Returns the value for a key. If the key is missing, it first stores what the function returns
     * for it.
     * @example
     * new Hash({ a: 1, b: 2 }).getOrInsertComputed("ccc", (key) => key.length); // => 3
     */
    getOrInsertComputed(key: K, block: (key: K) => V): V;
  }
}

export function getOrInsert<K, V>(this: Hash<K, V>, key: K, value: V): V {
  if (!this.has(key)) this.set(key, value);
  return this.get(key) as V;
}

export function getOrInsertComputed<K, V>(this: Hash<K, V>, key: K, block: (key: K) => V): V {
  toBlock(block, "getOrInsertComputed");
  if (!this.has(key)) this.set(key, block(key));
  return this.get(key) as V;
}
