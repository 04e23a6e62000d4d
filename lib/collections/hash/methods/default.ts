import { checkArity } from "../../../values/conversion.js";
import { isFunction, type Nil } from "../../../values/guards.js";
import type { Hash } from "../hash.js";
import type { DefaultBlock, DefaultHash } from "../signatures.js";
import { defaultIn, defaultOf, withDefault } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns the value that `get` gives for a missing key. If a function computes that, pass the
     * key.
     * @example
     * Hash.withDefault(0).default(); // => 0
     */
    default(key?: K): V | undefined;

    /**
     * Returns the function that computes the value for a missing key, if this Hash has one.
     * @example
     * Hash.withDefault(0).defaultProc(); // => nil
     */
    defaultProc(): DefaultBlock<K, V> | undefined;

    /**
     * Sets what `get` returns for a missing key: a value, or a function that gets the Hash and the
     * key. `undefined` removes the default.
     * @example
     * new Hash({ a: 1, b: 2 }).setDefault(0).get("z"); // => 0
     */
    setDefault(none: Nil): this;
    setDefault(block: DefaultBlock<K, V>): DefaultHash<K, V> & this;
    setDefault(value: V): DefaultHash<K, V> & this;
  }
}

export function defaultValue<K, V>(this: Hash<K, V>, ...args: [key?: K]): V | undefined {
  checkArity("default", args.length, 0, 1);
  if (args.length === 0 && isFunction(defaultIn(this))) return undefined;
  return defaultOf(this, args[0]) as V | undefined;
}

export function defaultProc<K, V>(this: Hash<K, V>, ...args: []): DefaultBlock<K, V> | undefined {
  checkArity("defaultProc", args.length, 0, 0);
  const block = defaultIn(this);
  return isFunction(block) ? (block as DefaultBlock<K, V>) : undefined;
}

export function setDefault<K, V>(
  this: Hash<K, V>,
  ...args: [valueOrBlock: unknown]
): DefaultHash<K, V> {
  checkArity("setDefault", args.length, 1, 1);
  return withDefault(this, args[0]) as DefaultHash<K, V>;
}
