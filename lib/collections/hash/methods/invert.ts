import { checkArity } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";
import { HashClass } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Swaps keys and values, in a new Hash. If several keys have one value, the last of them wins.
     * @example
     * new Hash({ a: 1, b: 2 }).invert(); // => {1 => "a", 2 => "b"}
     */
    invert(): Hash<V, K>;
  }
}

export function invert<K, V>(this: Hash<K, V>, ...args: []): Hash<V, K> {
  checkArity("invert", args.length, 0, 0);
  const inverse = new HashClass() as Hash<V, K>;
  for (const pair of this) inverse.set(pair[1], pair[0]);
  return inverse;
}
