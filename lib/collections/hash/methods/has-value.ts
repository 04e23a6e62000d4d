import type { Sought } from "../../../signatures/common.js";
import { checkArity } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";
import { pairWithValue } from "./assoc.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Tests whether any key has this value. It reads the entries one by one.
     * @example
     * new Hash({ a: 1, b: 2 }).hasValue(3); // => false
     */
    hasValue(value: Sought<V>): boolean;
  }
}

export function hasValue<K, V>(this: Hash<K, V>, ...args: [value: V]): boolean {
  checkArity("hasValue", args.length, 1, 1);
  return pairWithValue(this, args[0]) !== undefined;
}
