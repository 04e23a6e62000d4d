import { checkArity, toInteger } from "../../../values/conversion.js";
import type { List } from "../list.js";
import { blankList, overwrite } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Moves the first `count` elements to the end, in a new List. The count is 1 by default, and a
     * negative one rotates the other way.
     * @example
     * List.of(1, 2, 3).rotate(-1); // => [3, 1, 2]
     */
    rotate(count?: number): List<T>;

    /**
     * Moves the first `count` elements of this List to its end. It is `rotate`, in place.
     * @example
     * List.of(1, 2, 3).rotateInPlace(); // => [2, 3, 1]
     */
    rotateInPlace(count?: number): this;
  }
}

function rotated<T>(list: List<T>, args: [count?: number]): List<T> {
  const { length } = list;
  const count = args.length > 0 ? toInteger(args[0]) : 1;
  const start = ((count % length) + length) % length;
  const turned = blankList<T>(length);
  for (let at = 0; at < length; at++) {
    turned[at] = list[start + at < length ? start + at : start + at - length];
  }
  return turned;
}

export function rotate<T>(this: List<T>, ...args: [count?: number]): List<T> {
  checkArity("rotate", args.length, 0, 1);
  return rotated(this, args);
}

export function rotateInPlace<T>(this: List<T>, ...args: [count?: number]): List<T> {
  checkArity("rotateInPlace", args.length, 0, 1);
  return overwrite(this, rotated(this, args));
}
