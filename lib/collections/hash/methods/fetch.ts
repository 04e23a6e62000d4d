import { listOf } from "../../../algorithms/results.js";
import { takeBlock, takeFallback } from "../../../methods/shared/arguments.js";
import { KeyError } from "../../../values/errors.js";
import type { Block } from "../../../values/guards.js";
import { brief } from "../../../values/inspect.js";
import { define } from "../../../values/members.js";
import type { List } from "../../list/list.js";
import type { Hash } from "../hash.js";
import type { AnyHash } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns the value for a key that has to be there. For a missing key it throws, unless you
     * pass a fallback, or a function that computes one. It ignores the Hash's default.
     * @throws KeyError if the key is missing and neither is given.
     * @example
     * new Hash({ a: 1, b: 2 }).fetch("z", 0); // => 0
     */
    fetch(key: K): V;
    fetch<U>(key: K, block: (key: K) => U): V | U;
    fetch<U>(key: K, fallback: U): V | U;

    /**
     * Returns the values for several keys, each of which has to be there, unless you pass a
     * function that computes a missing one.
     * @throws KeyError if a key is missing and there is no fallback.
     * @example
     * new Hash({ a: 1, b: 2 }).fetchValues("b", "a"); // => [2, 1]
     */
    fetchValues(...keys: K[]): List<V>;
    fetchValues<U>(...args: [...keys: K[], block: { block(key: K): U }["block"]]): List<V | U>;
  }
}

function fetchOne(hash: AnyHash, key: unknown, ifMissing: Block | undefined): unknown {
  if (hash.has(key)) return hash.get(key);
  if (ifMissing) return ifMissing(key);
  const error = new KeyError(`key not found: ${brief(key)}`);
  define(error, { key, receiver: hash });
  throw error;
}

export function fetch<K, V>(
  this: Hash<K, V>,
  ...args: [key: K, fallbackOrBlock?: unknown]
): unknown {
  const ifMissing = takeFallback(args);
  return fetchOne(this, args[0], ifMissing);
}

export function fetchValues<K, V>(this: Hash<K, V>, ...keys: unknown[]): List<unknown> {
  const block = takeBlock(keys);
  return listOf(keys.map((key) => fetchOne(this, key, block)));
}
