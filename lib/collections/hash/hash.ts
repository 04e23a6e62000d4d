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
 * A Map whose keys are compared by value, with Enumerable's methods over `[key, value]`.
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
   * An empty Hash whose `get` gives this value, or this block's answer, for a missing key. As in
   * Ruby, nothing is stored unless the block stores it.
   * @example
   * const counts = Hash.withDefault<string, number>(0);
   * counts.set("a", counts.get("a") + 1); // => {"a" => 1}
   */
  withDefault<K = unknown, V = unknown>(
    block: (hash: DefaultHash<K, V>, key: K) => V,
  ): DefaultHash<K, V>;
  withDefault<K = unknown, V = unknown>(value: V): DefaultHash<K, V>;
  /**
   * Ruby's `Hash.new { |hash, key| hash[key] = … }`: an empty Hash whose `get` makes the value of a
   * missing key, and stores it.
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
