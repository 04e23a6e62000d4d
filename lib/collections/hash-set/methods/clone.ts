import { checkArity } from "../../../values/conversion.js";
import type { HashSet } from "../hash-set.js";
import { setLike } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Makes a shallow copy, of the same class.
     * @example
     * new HashSet([1, 2]).clone(); // => Set[1, 2]
     */
    clone(): this;
  }
}

export function clone<T>(this: HashSet<T>, ...args: []): HashSet<T> {
  checkArity("clone", args.length, 0, 0);
  return setLike(this, this);
}
