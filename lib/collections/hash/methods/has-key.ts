import type { Sought } from "../../../signatures/common.js";
import { checkArity } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Tests whether the Hash has this key. It is another name for `has`.
     * @example
     * new Hash({ a: 1, b: 2 }).hasKey("a"); // => true
     */
    hasKey(key: Sought<K>): boolean;
  }
}

export function hasKey<K, V>(this: Hash<K, V>, ...args: [key: K]): boolean {
  checkArity("hasKey", args.length, 1, 1);
  return this.has(args[0]);
}

export function include<K, V>(this: Hash<K, V>, ...args: [key: K]): boolean {
  checkArity("include", args.length, 1, 1);
  return this.has(args[0]);
}

export function member<K, V>(this: Hash<K, V>, ...args: [key: K]): boolean {
  checkArity("member", args.length, 1, 1);
  return this.has(args[0]);
}
