import { checkArity } from "../../../values/conversion.js";
import { changeAsArray, denseCopyOf } from "../as-array.js";
import type { List } from "../list.js";
import { listFromFresh } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Reverses this List in place, as Array's `reverse` does. For a reversed copy, use
     * `toReversed`.
     * @example
     * List.of(1, 2).reverse().first(); // => 2
     */
    reverse(): this;

    /**
     * Reverses this List in place, and returns it.
     * @example
     * List.of(1, 2).reverseInPlace(); // => [2, 1]
     */
    reverseInPlace(): this;

    /**
     * Returns the elements in reverse order, in a new List.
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
