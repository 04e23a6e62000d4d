import { jsonMembers } from "../../calls/serializing.js";
import type { Dictionary, PairOf, PlainObject } from "../../signatures/common.js";
import { VALUE_KEYED } from "../../values/equality.js";
import { brand, define } from "../../values/members.js";
import type { Enumerable } from "../enumerable/enumerable.js";
import { type Bodies, type Computed, installMethods, type Opaque } from "../install.js";
import { keyedElements } from "../passes.js";
import { jsonNameOf, objectOf } from "./methods/to-object.js";
import type { DefaultHash, HashMethods } from "./signatures.js";
import { type AnyHash, HashClass } from "./storage.js";
import * as methods from "./methods/index.js";

brand(HashClass, "Hash");
define(
  HashClass.prototype,
  keyedElements,
  { [VALUE_KEYED]: true },
  jsonMembers<AnyHash>(
    (hash) => objectOf(hash, jsonNameOf),
    (hash) => new Map(hash),
  ),
);
type Inherited = AnyHash & Enumerable<unknown> & { toJSON: unknown };
installMethods(
  HashClass,
  methods satisfies Bodies<Hash<unknown, unknown>, Inherited> &
    Bodies<Hash<Opaque<"key">, Opaque<"value">>, Inherited & Computed>,
);

/**
 * Maps keys to values, in the order in which they were added. It extends Map, but compares arrays
 * and plain objects by content, can have a default value, and has all of Enumerable's methods over
 * `[key, value]` pairs. `groupBy`, `tally` and `toH` return one.
 * @example
 * const seen = new Hash([[[0, 0], "origin"]]);
 * seen.get([0, 0]); // => "origin"
 */
export interface Hash<out K, out V> extends HashMethods<K, V> {}

export interface HashConstructor {
  new <K = unknown, V = unknown>(pairs?: Iterable<readonly [K, V]> | null): Hash<K, V>;
  new <Source extends object>(object: PlainObject<Source>): Hash<string, PairOf<Source>[1]>;
  new <K extends string, V>(
    object: Readonly<Partial<Record<K, V>>> & { [Symbol.iterator]?: never },
  ): Hash<K, V>;
  new <K extends PropertyKey, V>(object: Dictionary<K, V>): Hash<string, V>;
  readonly prototype: Hash<unknown, unknown>;
  /**
   * Creates an empty Hash whose `get` returns a default value for a missing key, such as 0 for a
   * counter. It does not store the default: for that, use `Hash.withFactory`.
   * @param value The default, or a function that gets the Hash and the key, and returns it.
   * @example
   * const counts = Hash.withDefault<string, number>(0);
   * counts.set("a", counts.get("a") + 1); // => {"a" => 1}
   */
  withDefault<K = unknown, V = unknown>(
    block: (hash: DefaultHash<K, V>, key: K) => V,
  ): DefaultHash<K, V>;
  withDefault<K = unknown, V = unknown>(value: V): DefaultHash<K, V>;
  /**
   * Creates an empty Hash whose `get` makes the value for a missing key, and stores it. Use it for
   * a cache, or for a List under each key.
   * @param factory Gets the key and the Hash, and returns the value.
   * @example
   * const lists = Hash.withFactory<string, List<number>>(() => new List());
   * lists.get("a").append(1);
   * lists; // => {"a" => [1]}
   */
  withFactory<K = unknown, V = unknown>(
    factory: (key: K, hash: DefaultHash<K, V>) => V,
  ): DefaultHash<K, V>;
}

export const Hash = HashClass as unknown as HashConstructor;
