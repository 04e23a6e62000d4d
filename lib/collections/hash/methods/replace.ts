import { checkArity, toTable } from "../../../values/conversion.js";
import { pairsOf, type Table } from "../../../values/guards.js";
import { compareKeysLike } from "../../keyed.js";
import type { Hash } from "../hash.js";
import type { Pairs } from "../signatures.js";
import { type AnyHash, defaultIn, withDefault } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Takes the other's pairs, default and way of comparing keys in place of its own.
     * @example
     * new Hash({ a: 1, b: 2 }).replace({ c: 3 }); // => {"c" => 3}
     */
    replace(other: Pairs<K, V>): this;

    /**
     * Makes the keys findable again after one of them has been changed.
     * @example
     * const key = [1];
     * const hash = new Hash([[key, "x"]]);
     * key.push(2);
     * hash.rehash().get([1, 2]); // => "x"
     */
    rehash(): this;
  }
}

function refillFrom(hash: AnyHash, table: Table): void {
  const pairs = [...pairsOf(table)];
  hash.clear();
  withDefault(compareKeysLike(table, hash), defaultIn(table));
  for (const [key, value] of pairs) hash.set(key, value);
}

export function replace<K, V>(this: Hash<K, V>, ...args: [other: Pairs<K, V>]): Hash<K, V> {
  checkArity("replace", args.length, 1, 1);
  refillFrom(this, toTable(args[0]));
  return this;
}

export function rehash<K, V>(this: Hash<K, V>, ...args: []): Hash<K, V> {
  checkArity("rehash", args.length, 0, 0);
  refillFrom(this, this);
  return this;
}
