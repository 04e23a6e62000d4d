import { isByIdentity, switchToIdentity } from "../../keyed.js";
import type { HashSet } from "../hash-set.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Makes this set compare its members by identity from now on, as a plain Set does.
     * @example
     * new HashSet([[1]]).compareByIdentity().has([1]); // => false
     */
    compareByIdentity(): this;

    /**
     * Tests whether this set compares its members by identity, as it does after
     * `compareByIdentity`.
     * @example
     * new HashSet().isCompareByIdentity(); // => false
     */
    isCompareByIdentity(): boolean;
  }
}

export function compareByIdentity<T>(this: HashSet<T>): HashSet<T> {
  return switchToIdentity(this);
}

export function isCompareByIdentity<T>(this: HashSet<T>): boolean {
  return isByIdentity(this);
}
