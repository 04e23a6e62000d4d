import { checkArity, toCount } from "../../../values/conversion.js";
import { changeAsArray, cutOut } from "../as-array.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * JS's `shift`. With a count it is Ruby's, and gives a List.
     * @example
     * List.of(1, 2, 3).shift(2); // => [1, 2]
     */
    shift(): T | undefined;
    shift(count: number): List<T>;
    // Again: TypeScript explains a mismatch by the first overload, and infers from the last.
    shift(): T | undefined;
  }
}

export function shift<T>(this: List<T>, ...args: [count?: number]): T | undefined | List<T> {
  checkArity("shift", args.length, 0, 1);
  if (args[0] === undefined) return changeAsArray(this, "shift", []);
  return cutOut(this, [0, Math.min(toCount(args[0]), this.length)]);
}
