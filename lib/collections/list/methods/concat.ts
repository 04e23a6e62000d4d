import { toArray } from "../../../values/conversion.js";
import { isArray } from "../../../values/guards.js";
import { callInherited, readAsArray } from "../as-array.js";
import type { List } from "../list.js";
import { isPlainList, listFromFresh, overwrite } from "../storage.js";
import { concatenated } from "./plus.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns a new List with other arrays or values added at the end, as Array's `concat` does. To
     * change this List, use `concatInPlace`.
     * @example
     * List.of(1).concat([2]).sum(); // => 3
     */
    concat(...items: ConcatArray<T>[]): List<T>;
    concat(...items: (T | ConcatArray<T>)[]): List<T>;

    /**
     * Adds the elements of other arrays at the end of this List, and returns the List.
     * @example
     * List.of(1).concatInPlace([2], [3]); // => [1, 2, 3]
     */
    concatInPlace(...others: (readonly T[])[]): this;
  }
}

function asPlain(part: unknown): unknown {
  return isArray(part) && isPlainList(part) ? readAsArray(part, "slice", []) : part;
}

export function concat<T>(this: List<T>, ...parts: (T | ConcatArray<T>)[]): List<T> {
  if (!isPlainList(this)) return callInherited(this, "concat", parts);
  return listFromFresh(callInherited(readAsArray(this, "slice", []), "concat", parts.map(asPlain)));
}

export function concatInPlace<T>(this: List<T>, ...others: (readonly T[])[]): List<T> {
  const arrays = others.map((other) => toArray(other));
  // Several are joined first, since any of them may be this List.
  return overwrite(this, arrays.length === 1 ? arrays[0] : concatenated(arrays), this.length);
}
