import { checkArity } from "../../../values/conversion.js";
import { isNil } from "../../../values/guards.js";
import { deleteEntry } from "../../keyed.js";
import type { Hash } from "../hash.js";
import { copyOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Returns a new Hash without the entries whose value is `null` or `undefined`.
     * @example
     * new Hash({ a: 1, b: null }).compact(); // => {"a" => 1}
     */
    compact(): Hash<K, NonNullable<V>>;

    /**
     * Removes the entries whose value is `null` or `undefined` from this Hash. It returns
     * `undefined` if there were none.
     * @example
     * new Hash({ a: 1, b: null }).compactInPlace(); // => {"a" => 1}
     */
    compactInPlace(): this | undefined;
  }
}

function deleteNilValues<K, V>(hash: Hash<K, V>): Hash<K, V> {
  for (const [key, value] of hash) if (isNil(value)) deleteEntry(hash, key);
  return hash;
}

export function compact<K, V>(this: Hash<K, V>, ...args: []): Hash<K, V> {
  checkArity("compact", args.length, 0, 0);
  return deleteNilValues(copyOf(this));
}

export function compactInPlace<K, V>(this: Hash<K, V>, ...args: []): Hash<K, V> | undefined {
  checkArity("compactInPlace", args.length, 0, 0);
  const { size } = this;
  return deleteNilValues(this).size < size ? this : undefined;
}
