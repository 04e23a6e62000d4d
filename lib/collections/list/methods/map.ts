import type { Blockless } from "../../../signatures/blockless.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { enumerableDefaults } from "../../runtime.js";
import { callInherited } from "../as-array.js";
import { type CallbackArguments, callbackIn, isPresent } from "../callbacks.js";
import type { List } from "../list.js";
import { blankList, isPlainList } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Transforms each element into a new List, as Array's `map` does, so the callback gets the
     * index too. Without a callback it returns an Enumerator.
     * @example
     * List.of(5, 6).map((n, index) => n * index); // => [0, 6]
     */
    map(): Enumerator<T, Blockless<"map">>;
    map<U>(callback: (value: T, index: number, array: T[]) => U, thisArg?: unknown): List<U>;
    /** For a union of Lists, on which TypeScript keeps only the overloads that are the same for all. */
    map<Self extends readonly unknown[], U>(
      this: Self,
      callback: (value: Self[number], index: number, array: Self[number][]) => U,
      thisArg?: unknown,
    ): List<U>;
    map<U>(callback: (value: T, index: number, array: T[]) => U, thisArg?: unknown): List<U>;
  }
}

export function map<T, U>(this: List<T>, ...args: CallbackArguments<T, U>): unknown {
  const callback = callbackIn(args);
  if (!callback) return enumerableDefaults.map.apply(this, args);
  if (!isPlainList(this)) return callInherited(this, "map", args);
  const { length } = this;
  const mapped = blankList<U>(length);
  for (let at = 0; at < length; at++) {
    const item = this[at];
    if (isPresent(item, at, this)) mapped[at] = callback(item, at, this);
    else Reflect.deleteProperty(mapped, at);
  }
  return mapped;
}
