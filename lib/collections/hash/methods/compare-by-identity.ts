import { isByIdentity, switchToIdentity } from "../../keyed.js";
import type { Hash } from "../hash.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Makes this Hash compare its keys by identity from now on, as a plain Map does.
     * @example
     * new Hash<number[], string>().compareByIdentity().set([1], "x").has([1]); // => false
     */
    compareByIdentity(): this;

    /**
     * Tests whether this Hash compares its keys by identity, as it does after `compareByIdentity`.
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
