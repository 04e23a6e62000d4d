import { checkArity, toTable } from "../../../values/conversion.js";
import { VALUE_KEYED } from "../../../values/equality.js";
import { isMap, pairsOf, type Table } from "../../../values/guards.js";
import { clearFor, compareKeysLike, isByIdentity, setEntry } from "../../keyed.js";
import { refuseDuringPass } from "../../passes.js";
import type { Hash } from "../hash.js";
import type { Pairs } from "../signatures.js";
import { type AnyHash, defaultIn, HashClass, withDefault } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Replaces all the entries of this Hash by those of another. It also takes over that one's
     * default and its way of comparing keys.
     * @example
     * new Hash({ a: 1, b: 2 }).replace({ c: 3 }); // => {"c" => 3}
     */
    replace(other: Pairs<K, V>): this;

    /**
     * Rebuilds the index of the keys. Call it after you have changed an array or an object that is
     * a key.
     * @example
     * const key = [1];
     * const hash = new Hash([[key, "x"]]);
     * key.push(2);
     * hash.rehash().get([1, 2]); // => "x"
     */
    rehash(): this;
  }
}

/** The pairs in a new Hash, where keys that are equal now are one. */
function rehashed(table: Table): AnyHash {
  const fresh = compareKeysLike(table, new HashClass());
  for (const pair of pairsOf(table)) fresh.set(pair[0], pair[1]);
  return fresh;
}

function refillFrom(hash: AnyHash, source: AnyHash): void {
  clearFor(hash, [...source.keys()], isByIdentity(source));
  for (const pair of source) setEntry(hash, pair[0], pair[1]);
}

export function replace<K, V>(this: Hash<K, V>, ...args: [other: Pairs<K, V>]): Hash<K, V> {
  checkArity("replace", args.length, 1, 1);
  const table = toTable(args[0]);
  if (table === this) return this;
  refuseDuringPass(this, "replace");
  refillFrom(this, isMap(table) && VALUE_KEYED in table ? table : rehashed(table));
  return withDefault(this, defaultIn(table));
}

export function rehash<K, V>(this: Hash<K, V>, ...args: []): Hash<K, V> {
  checkArity("rehash", args.length, 0, 0);
  refuseDuringPass(this, "rehash");
  refillFrom(this, rehashed(this));
  return this;
}
