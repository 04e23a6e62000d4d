import { checkArity } from "../../../values/conversion.js";
import { equals } from "../../../values/equality.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Finds the `[key, value]` pair for a key, or returns `undefined`.
     * @example
     * new Hash({ a: 1, b: 2 }).assoc("a"); // => ["a", 1]
     */
    assoc(key: K): [K, V] | undefined;

    /**
     * Finds the first `[key, value]` pair that has this value, or returns `undefined`.
     * @example
     * new Hash({ a: 1, b: 2 }).rassoc(2); // => ["b", 2]
     */
    rassoc(value: V): [K, V] | undefined;
  }
}

export function assoc<K, V>(this: Hash<K, V>, ...args: [key: K]): [K, V] | undefined {
  checkArity("assoc", args.length, 1, 1);
  const [key] = args;
  return this.has(key) ? [key, this.get(key) as V] : undefined;
}

export function pairWithValue<K, V>(hash: Hash<K, V>, value: V): [K, V] | undefined {
  for (const pair of hash) if (equals(pair[1], value)) return pair;
  return undefined;
}

export function rassoc<K, V>(this: Hash<K, V>, ...args: [value: V]): [K, V] | undefined {
  checkArity("rassoc", args.length, 1, 1);
  return pairWithValue(this, args[0]);
}
