import { callInherited, denseCopyOf } from "../as-array.js";
import type { List } from "../list.js";
import { listFromFresh } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns a new List in which the element at an index is replaced, as Array's `with` does.
     * @example
     * List.of(1, 2).with(0, 5).first(); // => 5
     */
    with(index: number, value: T): List<T>;
  }
}

export function withElement<T>(this: List<T>, index: number, value: T): List<T> {
  const copy = denseCopyOf(this);
  const at = Math.trunc(index) || 0;
  // Array's own has the error for this.
  if (at < -copy.length || at >= copy.length) return callInherited(copy, "with", [at]);
  copy[at < 0 ? at + copy.length : at] = value;
  return listFromFresh(copy);
}
