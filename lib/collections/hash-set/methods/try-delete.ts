import { checkArity } from "../../../values/conversion.js";
import type { HashSet } from "../hash-set.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Ruby's `delete?`: removes a member and gives the set, or nil if it was none.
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
