import { checkArity } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";
import { copyOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Makes a shallow copy, of the same class and with the same default.
     * @example
     * new Hash({ a: 1, b: 2 }).clone(); // => {"a" => 1, "b" => 2}
     */
    clone(): this;
  }
}

export function clone<K, V>(this: Hash<K, V>, ...args: []): Hash<K, V> {
  checkArity("clone", args.length, 0, 0);
  return copyOf(this);
}
