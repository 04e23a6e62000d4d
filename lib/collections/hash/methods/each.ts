import { ownEach } from "../../../methods/each.js";
import { itself, origin, sameSize } from "../../../methods/shared/method.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { collectionEach } from "../../install.js";
import { CountedPass } from "../../passes.js";
import type { AnyHash } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Calls the function with each `[key, value]` pair, and returns the Hash. Without a function it
     * returns an Enumerator.
     * @example
     * new Hash({ a: 1, b: 2 }).each().next(); // => ["a", 1]
     */
    each(): Enumerator<[K, V], this>;
    each(block: (pair: [K, V]) => unknown): this;

    /**
     * Calls the function with each `[key, value]` pair. It is another name for `each`.
     * @example
     * new Hash({ a: 1, b: 2 }).eachPair().next(); // => ["a", 1]
     */
    eachPair(): Enumerator<[K, V], this>;
    eachPair(block: (pair: [K, V]) => unknown): this;

    /**
     * Calls the function with each key. Without a function it returns an Enumerator of the keys.
     * @example
     * new Hash({ a: 1, b: 2 }).eachKey().toA(); // => ["a", "b"]
     */
    eachKey(): Enumerator<K, this>;
    eachKey(block: (key: K) => unknown): this;

    /**
     * Calls the function with each value. Without a function it returns an Enumerator of the
     * values, so `eachValue().sum()` adds them up.
     * @example
     * new Hash({ a: 1, b: 2 }).eachValue().sum(); // => 3
     */
    eachValue(): Enumerator<V, this>;
    eachValue(block: (value: V) => unknown): this;
  }
}

export { collectionEach };

export const eachPair = ownEach;

export const eachKey = origin(
  ({ receiver }) => new CountedPass(receiver as AnyHash, (receiver as AnyHash).keys()),
  {
    size: sameSize,
    result: itself,
  },
);

export const eachValue = origin(
  ({ receiver }) => new CountedPass(receiver as AnyHash, (receiver as AnyHash).values()),
  {
    size: sameSize,
    result: itself,
  },
);
