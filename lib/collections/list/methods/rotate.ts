import { checkArity, toInteger } from "../../../values/conversion.js";
import type { List } from "../list.js";
import { blankList, overwrite } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * A new List that starts at index `count`, by default 1, and wraps around.
     * @example
     * List.of(1, 2, 3).rotate(-1); // => [3, 1, 2]
     */
    rotate(count?: number): List<T>;

    /**
     * Ruby's `rotate!`: like `rotate`, but changes this List.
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
