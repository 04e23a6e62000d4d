import { arePlainPositions, callInherited, changeAsArray, denseCopyOf } from "../as-array.js";
import type { List } from "../list.js";
import { isPlainList, listFromFresh } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Removes or replaces a part of this List, as Array's `splice` does, and returns that part as a
     * List.
     * @example
     * List.of(1, 2, 3).splice(1, 2).sum(); // => 5
     */
    splice(start: number, deleteCount?: number): List<T>;
    splice(start: number, deleteCount: number, ...items: T[]): List<T>;

    /**
     * Returns a new List in which a part is removed or replaced, as Array's `toSpliced` does.
     * @example
     * List.of(1, 2, 3).toSpliced(0, 1).first(); // => 2
     */
    toSpliced(start: number, deleteCount: number, ...items: T[]): List<T>;
    toSpliced(start: number, deleteCount?: number): List<T>;
  }
}

type SpliceArguments<T> = [start: number, deleteCount?: number, ...items: T[]];

export function splice<T>(this: List<T>, ...args: SpliceArguments<T>): List<T> {
  if (!isPlainList(this) || !arePlainPositions(args)) return callInherited(this, "splice", args);
  return listFromFresh(changeAsArray(this, "splice", args));
}

export function toSpliced<T>(this: List<T>, ...args: SpliceArguments<T>): List<T> {
  const copy = denseCopyOf(this);
  callInherited(copy, "splice", args);
  return listFromFresh(copy);
}
