import { LONG_ARRAY } from "../../../algorithms/results.js";
import { callInherited, readAsArray } from "../as-array.js";
import type { List } from "../list.js";
import { copyWithHoles, isPlainList, listFromFresh } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Copies the part from a start up to an end, as Array's `slice` does. For a start and a length,
     * or a Range, use `sublist`.
     * @example
     * List.of(1, 2, 3).slice(1).sum(); // => 5
     */
    slice(start?: number, end?: number): List<T>;
  }
}

function clampedPosition(given: number, length: number): number {
  const at = Math.trunc(given) || 0;
  return at < 0 ? Math.max(length + at, 0) : Math.min(at, length);
}

export function slice<T>(this: List<T>, start = 0, end = Infinity): List<T> {
  if (!isPlainList(this)) return callInherited(this, "slice", [start, end]);
  const from = clampedPosition(start, this.length);
  const to = clampedPosition(end, this.length);
  if (to - from >= 2 * LONG_ARRAY) return listFromFresh(readAsArray(this, "slice", [from, to]));
  return copyWithHoles(this, from, Math.max(to - from, 0));
}
