import { ListBuilder } from "../../../algorithms/list-builder.js";
import type { Blockless } from "../../../signatures/blockless.js";
import { isArray } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { enumerableDefaults } from "../../runtime.js";
import { callInherited } from "../as-array.js";
import { type CallbackArguments, callbackIn, isPresent } from "../callbacks.js";
import type { List } from "../list.js";
import { isPlainList } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Maps each element to an array and joins those arrays, as Array's `flatMap` does. Without a
     * callback it returns an Enumerator.
     * @example
     * List.of(5, 6).flatMap((n, index) => [n, index]); // => [5, 0, 6, 1]
     */
    flatMap(): Enumerator<T, Blockless<"flatMap">>;
    flatMap<U, This = undefined>(
      callback: (this: This, value: T, index: number, array: T[]) => U | readonly U[],
      thisArg?: This,
    ): List<U>;
    /** For a union of Lists, on which TypeScript keeps only the overloads that are the same for all. */
    flatMap<Self extends readonly unknown[], U>(
      this: Self,
      callback: (value: Self[number], index: number, array: Self[number][]) => U | readonly U[],
    ): List<U>;
    flatMap<U, This = undefined>(
      callback: (this: This, value: T, index: number, array: T[]) => U | readonly U[],
      thisArg?: This,
    ): List<U>;
  }
}

export function flatMap<T>(this: List<T>, ...args: CallbackArguments<T>): unknown {
  const callback = callbackIn(args);
  if (!callback) return enumerableDefaults.flatMap.apply(this, args);
  if (!isPlainList(this)) return callInherited(this, "flatMap", args);
  const flat = new ListBuilder();
  for (let at = 0, { length } = this; at < length; at++) {
    const item = this[at];
    if (isPresent(item, at, this)) addFlat(flat, callback(item, at, this));
  }
  return flat.list();
}

function addFlat(flat: ListBuilder, answer: unknown): void {
  if (!isArray(answer)) return flat.add(answer);
  for (let at = 0; at < answer.length; at++) {
    if (isPresent(answer[at], at, answer)) flat.add(answer[at]);
  }
}
