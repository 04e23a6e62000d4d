import { listOf } from "../../../algorithms/results.js";
import { checkArity, toCount } from "../../../values/conversion.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns the last element, or `undefined` if there is none. With a count, it returns a List of
     * up to that many.
     * @throws ArgumentError if `count` is negative.
     * @example
     * List.of(1, 2, 3).last(2); // => [2, 3]
     */
    last(): T | undefined;
    last(count: number): List<T>;
  }
}

export function last<T>(this: List<T>, ...args: [count?: number]): T | undefined | List<T> {
  checkArity("last", args.length, 0, 1);
  if (args.length === 0) return this.at(-1);
  return listOf(this, Math.max(this.length - toCount(args[0]), 0));
}
