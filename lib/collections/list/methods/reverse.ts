import { checkArity } from "../../../values/conversion.js";
import { changeAsArray, denseCopyOf } from "../as-array.js";
import type { List } from "../list.js";
import { listFromFresh } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * JS's `reverse`, in place.
     * @example
     * List.of(1, 2).reverse().first(); // => 2
     */
    reverse(): this;

    /**
     * Ruby's `reverse!`: reverses this List, and gives it.
     * @example
     * List.of(1, 2).reverseInPlace(); // => [2, 1]
     */
    reverseInPlace(): this;

    /**
     * Ruby's `reverse`: a new List.
     * @example
     * List.of(1, 2).toReversed().first(); // => 2
     */
    toReversed(): List<T>;
  }
}

export function reverse<T>(this: List<T>): List<T> {
  changeAsArray(this, "reverse", []);
  return this;
}

export function reverseInPlace<T>(this: List<T>, ...args: []): List<T> {
  checkArity("reverseInPlace", args.length, 0, 0);
  changeAsArray(this, "reverse", []);
  return this;
}

export function toReversed<T>(this: List<T>): List<T> {
  return listFromFresh(denseCopyOf(this).reverse());
}
