import type { ArrayNames, EagerMethods, Mapping, Membership } from "../../signatures/interfaces.js";
import type { List } from "../list/list.js";
import type { Hash } from "./hash.js";

/** What a Hash can be merged with. */
export type Pairs<K, V> =
  | ReadonlyMap<K, V>
  | ({ readonly [Key in K & string]?: V } & object & { [Symbol.iterator]?: never });

export type Resolver<K, V> = (key: K, old: V, incoming: V) => V;

export type AnyPairs = ReadonlyMap<unknown, unknown> | Readonly<Record<string, unknown>>;

/** Gives the value of a missing key. Written as a method, which keeps a Hash covariant. */
export type DefaultBlock<K, V> = { block(hash: DefaultHash<K, V>, key: K): V }["block"];

// Each file of methods/ adds its signatures here.
export interface HashMethods<K, V>
  extends
    Map<K, V>,
    EagerMethods<[K, V], "eager">,
    ArrayNames<[K, V], "eager">,
    Mapping<[K, V], "eager">,
    Membership<K, "eager"> {}

/** A Hash that has a value for every key. */
export interface DefaultHash<out K, out V> extends Hash<K, V> {
  /**
   * Returns the value for a key, or the default if the key is missing.
   * @example
   * Hash.withDefault(0).get("a"); // => 0
   */
  get(key: K): V;

  /**
   * Returns the values for several keys, with the default for each that is missing.
   * @example
   * Hash.withDefault(0).valuesAt("a"); // => [0]
   */
  valuesAt(...keys: K[]): List<V>;
}
