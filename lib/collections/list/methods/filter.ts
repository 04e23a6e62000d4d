import { ListBuilder } from "../../../algorithms/list-builder.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { enumerableDefaults } from "../../runtime.js";
import { callInherited } from "../as-array.js";
import { type CallbackArguments, callbackIn, isPresent } from "../callbacks.js";
import type { List } from "../list.js";
import { isPlainList } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Keeps the elements that pass the callback, as Array's `filter` does, so `0` and `""` fail.
     * With `select` they pass. Without a callback it returns an Enumerator.
     * @example
     * List.of(0, 1).filter((n) => n); // => [1]
     */
    filter(): Enumerator<T, Blockless<"test", List<T>>>;
    filter<S extends T>(
      guard: (value: T, index: number, array: T[]) => value is S,
      thisArg?: unknown,
    ): List<S>;
    filter(callback: (value: T, index: number, array: T[]) => unknown, thisArg?: unknown): List<T>;
  }
}

export function filter<T>(this: List<T>, ...args: CallbackArguments<T>): unknown {
  const callback = callbackIn(args);
  if (!callback) return enumerableDefaults.filter.apply(this, args);
  if (!isPlainList(this)) return callInherited(this, "filter", args);
  const kept = new ListBuilder<T>();
  for (let at = 0, { length } = this; at < length; at++) {
    const item = this[at];
    if (isPresent(item, at, this) && callback(item, at, this)) kept.add(item);
  }
  return kept.list();
}
