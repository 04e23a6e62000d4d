import { isByIdentity, switchToIdentity } from "../../keyed.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Makes this Hash compare its keys as a Map does, from now on.
     * @example
     * new Hash<number[], string>().compareByIdentity().set([1], "x").has([1]); // => false
     */
    compareByIdentity(): this;

    /**
     * Whether `compareByIdentity` has been called.
     * @example
     * new Hash().isCompareByIdentity(); // => false
     */
    isCompareByIdentity(): boolean;
  }
}

export function compareByIdentity<K, V>(this: Hash<K, V>): Hash<K, V> {
  return switchToIdentity(this);
}

export function isCompareByIdentity<K, V>(this: Hash<K, V>): boolean {
  return isByIdentity(this);
}
