import { checkArity } from "../../../values/conversion.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Tests whether the List has no elements.
     * @example
     * List.of().empty(); // => true
     */
    empty(): boolean;
  }
}

export function empty<T>(this: List<T>, ...args: []): boolean {
  checkArity("empty", args.length, 0, 0);
  return this.length === 0;
}
