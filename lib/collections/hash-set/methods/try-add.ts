import { checkArity } from "../../../values/conversion.js";
import type { HashSet } from "../hash-set.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Adds a value and returns the set, or returns `undefined` if it was a member already. Use it
     * to notice a repeat.
     * @example
     * new HashSet([1, 2]).tryAdd(1); // => nil
     */
    tryAdd(member: T): this | undefined;
  }
}

export function tryAdd<T>(this: HashSet<T>, ...args: [member: T]): HashSet<T> | undefined {
  checkArity("tryAdd", args.length, 1, 1);
  return this.has(args[0]) ? undefined : this.add(args[0]);
}
