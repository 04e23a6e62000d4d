import type { Sought } from "../../../signatures/common.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Nil } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { enumerableDefaults } from "../../runtime.js";
import { type CallbackArguments, callbackIn } from "../callbacks.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Finds the index of the first element that passes the callback, or returns -1, as Array's
     * `findIndex` does. Given a value, it finds an equal element or returns `undefined`, as `index`
     * always does.
     * @example
     * List.of(1, 2).findIndex((n) => n > 5); // => -1
     * List.of(1, 2).findIndex(5); // => nil
     */
    findIndex(): Enumerator<T, Blockless<"test", number | undefined>>;
    findIndex(
      callback: (value: T, index: number, array: T[]) => unknown,
      thisArg?: unknown,
    ): number;
    findIndex(value: Sought<T> | Nil): number | undefined;
    findIndex(
      callback: (value: T, index: number, array: T[]) => unknown,
      thisArg?: unknown,
    ): number;
  }
}

export function findIndex<T>(this: List<T>, ...args: CallbackArguments<T>): unknown {
  const callback = callbackIn(args);
  if (!callback) return enumerableDefaults.findIndex.apply(this, args);
  for (let at = 0, { length } = this; at < length; at++) {
    if (callback(this[at], at, this)) return at;
  }
  return -1;
}
