import { toBlock } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * The value of a key, after storing this one if the key is missing. The default is not used.
     * @example
     * new Hash({ a: 1, b: 2 }).getOrInsert("a", 9); // => 1
     */
    getOrInsert(key: K, value: V): V;

    /**
     * The value of a key, after storing the block's answer if the key is missing.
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
