import { checkArity, toCount } from "../../../values/conversion.js";
import { cutOut } from "../as-array.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Removes the last element from this List, and returns it. With a count, it removes up to that
     * many and returns them in a List.
     * @example
     * List.of(1, 2, 3).pop(2); // => [2, 3]
     */
    pop(): T | undefined;
    pop(count: number): List<T>;
    // Again: TypeScript explains a mismatch by the first overload, and infers from the last.
    pop(): T | undefined;
  }
}

export function pop<T>(this: List<T>, ...args: [count?: number]): T | undefined | List<T> {
  checkArity("pop", args.length, 0, 1);
  if (args[0] === undefined) return Array.prototype.pop.call(this) as T | undefined;
  return cutOut(this, [Math.max(this.length - toCount(args[0]), 0), this.length]);
}
