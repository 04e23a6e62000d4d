import { checkArity } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Sets the value for a key. Unlike `set`, it returns the value.
     * @example
     * new Hash({ a: 1, b: 2 }).store("c", 3); // => 3
     */
    store(key: K, value: V): V;
  }
}

export function store<K, V>(this: Hash<K, V>, ...args: [key: K, value: V]): V {
  checkArity("store", args.length, 2, 2);
  this.set(args[0], args[1]);
  return args[1];
}
