import { checkLength, checkRoomToGrow } from "../../../algorithms/lengths.js";
import { checkArity, toInteger } from "../../../values/conversion.js";
import { IndexError } from "../../../values/errors.js";
import { changeAsArray } from "../as-array.js";
import type { List } from "../list.js";
import { beforeStart } from "../positions.js";
import { padTo } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Inserts elements before an index of this List. With a negative index, they go after that
     * element. An index past the end fills the gap with `undefined`.
     * @throws IndexError if the index is before the start, or too big.
     * @example
     * List.of(1, 3).insert(1, 2); // => [1, 2, 3]
     */
    insert(index: number, ...items: T[]): this;
  }
}

export function insert<T>(this: List<T>, ...args: [index: number, ...items: T[]]): List<T> {
  checkArity("insert", args.length, 1, Infinity);
  const [given, ...items] = args;
  const index = toInteger(given);
  if (items.length === 0) return this;
  // A negative index means the place after that element.
  const position = index < 0 ? index + this.length + 1 : index;
  if (position < 0) throw beforeStart(this, index);
  padTo(this, checkLength(position, IndexError));
  checkRoomToGrow(this.length + items.length);
  changeAsArray(this, "splice", [position, 0, ...items]);
  return this;
}
