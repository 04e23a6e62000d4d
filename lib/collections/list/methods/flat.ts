import { arePlainPositions, callInherited, readAsArray } from "../as-array.js";
import type { List } from "../list.js";
import { isPlainList, listFromFresh } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Flattens nested arrays by one level, or to the given depth, as Array's `flat` does. For all
     * levels, use `flatten`.
     * @example
     * List.of([1], [2]).flat().sum(); // => 3
     */
    flat<A, D extends number = 1>(this: A, depth?: D): List<FlatArray<A, D>>;
  }
}

export function flat<T>(this: List<T>, ...args: [depth?: number]): List<unknown> {
  if (!isPlainList(this) || !arePlainPositions(args)) return callInherited(this, "flat", args);
  return listFromFresh(readAsArray(this, "flat", args));
}
