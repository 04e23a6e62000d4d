import { LONG_ARRAY } from "../../../algorithms/results.js";
import { checkArity, toCount } from "../../../values/conversion.js";
import { changeAsArray, cutOut } from "../as-array.js";
import { isPresent } from "../callbacks.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Removes the first element from this List, and returns it. With a count, it removes up to that
     * many and returns them in a List.
     * @example
     * List.of(1, 2, 3).shift(2); // => [1, 2]
     */
    shift(): T | undefined;
    shift(count: number): List<T>;
    // Again: TypeScript explains a mismatch by the first overload, and infers from the last.
    shift(): T | undefined;
  }
}

/** Moves the elements up by hand, which for a short List is twice as fast as Array's `shift` on a copy. */
function shiftShort<T>(list: List<T>): T | undefined {
  const first = list[0];
  for (let at = 1, { length } = list; at < length; at++) {
    const item = list[at];
    if (isPresent(item, at, list)) list[at - 1] = item;
    else Reflect.deleteProperty(list, at - 1);
  }
  Array.prototype.pop.call(list);
  return first;
}

export function shift<T>(this: List<T>, ...args: [count?: number]): T | undefined | List<T> {
  checkArity("shift", args.length, 0, 1);
  if (args[0] !== undefined) return cutOut(this, [0, Math.min(toCount(args[0]), this.length)]);
  return this.length < 2 * LONG_ARRAY ? shiftShort(this) : changeAsArray(this, "shift", []);
}
