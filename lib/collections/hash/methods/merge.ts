import { takeBlock } from "../../../methods/shared/arguments.js";
import { toTable } from "../../../values/conversion.js";
import { pairsOf } from "../../../values/guards.js";
import type { Hash } from "../hash.js";
import type { Pairs, Resolver } from "../signatures.js";
import { type AnyHash, copyOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Combines this Hash with other Maps or plain objects, into a new Hash. If a key is in both,
     * the later value wins, unless you pass a function that gets the key and both values and
     * decides.
     * @example
     * new Hash({ a: 1, b: 2 }).merge({ b: 10 }, (_, old, incoming) => old + incoming); // => {"a" => 1, "b" => 12}
     */
    merge(...others: Pairs<K, V>[]): Hash<K, V>;
    merge(other: Pairs<K, V>, block: Resolver<K, V>): Hash<K, V>;
    merge(first: Pairs<K, V>, second: Pairs<K, V>, block: Resolver<K, V>): Hash<K, V>;
    merge<K2, V2>(...others: ReadonlyMap<K2, V2>[]): Hash<K | K2, V | V2>;

    /**
     * Adds the entries of other Maps or plain objects to this Hash. It is `merge`, in place.
     * @example
     * new Hash({ a: 1, b: 2 }).update({ a: 0 }); // => {"a" => 0, "b" => 2}
     */
    update(...others: Pairs<K, V>[]): this;
    update(other: Pairs<K, V>, block: Resolver<K, V>): this;
    update(first: Pairs<K, V>, second: Pairs<K, V>, block: Resolver<K, V>): this;

    /**
     * Adds the entries of other Maps or plain objects to this Hash. It is another name for
     * `update`.
     * @example
     * new Hash({ a: 1, b: 2 }).mergeInPlace({ a: 0 }); // => {"a" => 0, "b" => 2}
     */
    mergeInPlace(...others: Pairs<K, V>[]): this;
    mergeInPlace(other: Pairs<K, V>, block: Resolver<K, V>): this;
    mergeInPlace(first: Pairs<K, V>, second: Pairs<K, V>, block: Resolver<K, V>): this;
  }
}

function mergeInto<K, V>(hash: Hash<K, V>, others: unknown[]): Hash<K, V> {
  const block = takeBlock(others);
  const target: AnyHash = hash;
  for (const other of others.map(toTable)) {
    for (const [key, value] of pairsOf(other)) {
      if (block && target.has(key)) {
        const merged = block(key, target.get(key), value);
        // The block may have deleted the key.
        if (target.has(key)) target.set(key, merged);
      } else {
        target.set(key, value);
      }
    }
  }
  return hash;
}

export function merge<K, V>(this: Hash<K, V>, ...othersAndBlock: unknown[]): Hash<K, V> {
  return mergeInto(copyOf(this), othersAndBlock);
}

export function update<K, V>(this: Hash<K, V>, ...othersAndBlock: unknown[]): Hash<K, V> {
  return mergeInto(this, othersAndBlock);
}

export function mergeInPlace<K, V>(this: Hash<K, V>, ...othersAndBlock: unknown[]): Hash<K, V> {
  return mergeInto(this, othersAndBlock);
}
