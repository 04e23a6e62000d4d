import { checkArity } from "../../../values/conversion.js";
import { deleteEntry } from "../../keyed.js";
import type { Hash } from "../hash.js";
import { firstPairOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Removes the oldest entry, and returns it as `[key, value]`. An empty Hash gives `undefined`.
     * @example
     * new Hash({ a: 1, b: 2 }).shift(); // => ["a", 1]
     */
    shift(): [K, V] | undefined;
  }
}

export function shift<K, V>(this: Hash<K, V>, ...args: []): [K, V] | undefined {
  checkArity("shift", args.length, 0, 0);
  const pair = firstPairOf(this);
  if (pair) deleteEntry(this, pair[0]);
  return pair;
}
