import type { EnumeratorMethods } from "./enumerating.js";
import type { LazyMethods } from "./lazy.js";

/**
 * An Enumerator over an asynchronous collection. Overlapping `next` and `peek` calls are served in order.
 * @example
 * await fromAsync(["a", "b"]).map().withIndex(1, async (s, n) => s + n); // => ["a1", "b2"]
 */
export interface AsyncEnumerator<out T, out R = unknown> extends EnumeratorMethods<T, R, "async"> {
  [Symbol.asyncIterator](): AsyncIterator<T, unknown, unknown>;
}

/**
 * A Lazy over an asynchronous collection.
 * @example
 * await fromAsync(range(1, Infinity)).lazy().map(async (n) => n * 2).first(2); // => [2, 4]
 */
export interface AsyncLazy<out T> extends LazyMethods<T, "asyncLazy"> {
  [Symbol.asyncIterator](): AsyncIterator<T, unknown, unknown>;
}
