import { checkArity, toArray } from "../../../values/conversion.js";
import type { List } from "../list.js";
import { overwrite } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Replaces all the elements of this List by those of another array.
     * @example
     * List.of(1).replace([2, 3]); // => [2, 3]
     */
    replace(other: readonly T[]): this;

    /**
     * Removes every element from this List, and returns the List.
     * @example
     * List.of(1).clear(); // => []
     */
    clear(): this;
  }
}

export function replace<T>(this: List<T>, ...args: [other: readonly T[]]): List<T> {
  checkArity("replace", args.length, 1, 1);
  return overwrite(this, toArray(args[0]));
}

export function clear<T>(this: List<T>, ...args: []): List<T> {
  checkArity("clear", args.length, 0, 0);
  return overwrite(this, []);
}
