import { ANY_VALUE, takeBlock } from "../../../methods/shared/arguments.js";
import { checkArity } from "../../../values/conversion.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Removes a key, and returns its value. For a missing key it returns `undefined`, or the result
     * of a function that you pass. `delete` is Map's, and returns a boolean.
     * @example
     * new Hash({ a: 1, b: 2 }).remove("a"); // => 1
     */
    remove(key: K): V | undefined;
    remove<U>(key: K, block: (key: K) => U): V | U;
  }
}

export function remove<K, V>(this: Hash<K, V>, ...args: [key: K, block?: unknown]): unknown {
  const block = takeBlock(args, ANY_VALUE);
  checkArity("remove", args.length, 1, 1);
  const [key] = args;
  if (!this.has(key)) return block?.(key);
  const value = this.get(key);
  this.delete(key);
  return value;
}
