import { checkRoomToGrow } from "../../../algorithms/lengths.js";
import { changeAsArray } from "../as-array.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Adds elements at the end of this List. Unlike `push`, it returns the List.
     * @example
     * List.of(1).append(2).append(3); // => [1, 2, 3]
     */
    append(...items: T[]): this;

    /**
     * Adds elements at the start of this List. Unlike `unshift`, it returns the List.
     * @example
     * List.of(3).prepend(1, 2); // => [1, 2, 3]
     */
    prepend(...items: T[]): this;
  }
}

export function append<T>(this: List<T>, ...items: T[]): List<T> {
  for (let at = 0; at < items.length; at++) this[this.length] = items[at];
  return this;
}

export function prepend<T>(this: List<T>, ...items: T[]): List<T> {
  checkRoomToGrow(this.length + items.length);
  changeAsArray(this, "unshift", items);
  return this;
}
