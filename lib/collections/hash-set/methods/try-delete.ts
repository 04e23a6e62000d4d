import { checkArity } from "../../../values/conversion.js";
import type { HashSet } from "../hash-set.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Removes a value and returns the set, or returns `undefined` if it was no member.
     * @example
     * new HashSet([1, 2]).tryDelete(1); // => Set[2]
     */
    tryDelete(member: T): this | undefined;
  }
}

export function tryDelete<T>(this: HashSet<T>, ...args: [member: T]): HashSet<T> | undefined {
  checkArity("tryDelete", args.length, 1, 1);
  return this.delete(args[0]) ? this : undefined;
}
