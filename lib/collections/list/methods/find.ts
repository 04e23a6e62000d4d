import type { Blockless } from "../../../signatures/blockless.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { enumerableDefaults } from "../../runtime.js";
import { type CallbackArguments, callbackIn } from "../callbacks.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Finds the first element that passes the callback, as Array's `find` does, so `0` and `""`
     * fail. With `detect` they pass. Without a callback it returns an Enumerator.
     * @example
     * List.of(0, 1).find((n) => n); // => 1
     */
    find(): Enumerator<T, Blockless<"test", T | undefined>>;
    find<S extends T>(
      guard: (value: T, index: number, array: T[]) => value is S,
      thisArg?: unknown,
    ): S | undefined;
    find(
      callback: (value: T, index: number, array: T[]) => unknown,
      thisArg?: unknown,
    ): T | undefined;
  }
}

export function find<T>(this: List<T>, ...args: CallbackArguments<T>): unknown {
  const callback = callbackIn(args);
  if (!callback) return enumerableDefaults.find.apply(this, args);
  for (let at = 0, { length } = this; at < length; at++) {
    const item = this[at];
    if (callback(item, at, this)) return item;
  }
  return undefined;
}
