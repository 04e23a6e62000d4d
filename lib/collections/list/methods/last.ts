import { listOf } from "../../../algorithms/results.js";
import { checkArity, toCount } from "../../../values/conversion.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * The last element, or a List of the last `count`.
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
