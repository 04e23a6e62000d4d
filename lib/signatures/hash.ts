import type { Enumerator } from "../collections/enumerator.js";
import type { Hash } from "../collections/hash.js";
import type { List } from "../collections/list.js";
import type { Blockless } from "./blockless.js";
import type { Mapping } from "./filtering.js";
import type { Predicate } from "./flavor.js";
import type { ArrayNames, EagerMethods } from "./index.js";
import type { Membership } from "./searching.js";

/** What a Hash can be merged with. */
type Pairs<K, V> =
  | ReadonlyMap<K, V>
  | (Readonly<Partial<Record<K & string, V>>> & object & { [Symbol.iterator]?: never });

type Resolver<K, V> = (key: K, old: V, incoming: V) => V;

export interface HashMethods<K, V>
  extends
    Map<K, V>,
    EagerMethods<[K, V], "eager">,
    ArrayNames<[K, V], "eager">,
    Mapping<[K, V], "eager">,
    Membership<K, "eager"> {
  /**
   * Calls the block with each `[key, value]`. Without a block, gives an Enumerator.
   * @example
   * new Hash({ a: 1, b: 2 }).each().next(); // => ["a", 1]
   */
  each(): Enumerator<[K, V], this>;
  each(block: (pair: [K, V]) => unknown): this;

  /**
   * The same as `each`.
   * @example
   * new Hash({ a: 1, b: 2 }).eachPair().next(); // => ["a", 1]
   */
  eachPair(): Enumerator<[K, V], this>;
  eachPair(block: (pair: [K, V]) => unknown): this;

  /**
   * Yields each key. Ruby's `keys` is `eachKey().toA()`.
   * @example
   * new Hash({ a: 1, b: 2 }).eachKey().toA(); // => ["a", "b"]
   */
  eachKey(): Enumerator<K, this>;
  eachKey(block: (key: K) => unknown): this;

  /**
   * Yields each value. Ruby's `values.sum` is `eachValue().sum()`.
   * @example
   * new Hash({ a: 1, b: 2 }).eachValue().sum(); // => 3
   */
  eachValue(): Enumerator<V, this>;
  eachValue(block: (value: V) => unknown): this;

  /**
   * Whether the Hash has no pairs.
   * @example
   * new Hash().empty(); // => true
   */
  empty(): boolean;

  /**
   * The value of a key; for a missing one, the block's answer or the fallback. The default is not
   * used.
   * @throws KeyError if the key is missing and neither is given.
   * @example
   * new Hash({ a: 1, b: 2 }).fetch("z", 0); // => 0
   */
  fetch(key: K): V;
  fetch<U>(key: K, block: (key: K) => U): V | U;
  fetch<U>(key: K, fallback: U): V | U;

  /**
   * The first key whose value equals this one.
   * @example
   * new Hash({ a: 1, b: 2 }).key(2); // => "b"
   */
  key(value: V): K | undefined;

  /**
   * What `get` gives for each key.
   * @example
   * new Hash({ a: 1, b: 2 }).valuesAt("b", "z"); // => [2, nil]
   */
  valuesAt(...keys: K[]): List<V | undefined>;

  /**
   * A new Hash with only these keys.
   * @example
   * new Hash({ a: 1, b: 2 }).slice("b", "z"); // => {"b" => 2}
   */
  slice(...keys: K[]): Hash<K, V>;

  /**
   * A new Hash without these keys.
   * @example
   * new Hash({ a: 1, b: 2 }).except("b"); // => {"a" => 1}
   */
  except(...keys: K[]): Hash<K, V>;

  /**
   * A new Hash from values to keys. Of keys with one value, the last stays.
   * @example
   * new Hash({ a: 1, b: 2 }).invert(); // => {1 => "a", 2 => "b"}
   */
  invert(): Hash<V, K>;

  /**
   * A new Hash of the pairs that the block accepts.
   * @example
   * new Hash({ a: 1, b: 2 }).select(([, n]) => n > 1); // => {"b" => 2}
   */
  select(): Enumerator<[K, V], Blockless<"test", Hash<K, V>>>;
  select(predicate: Predicate<"eager", [K, V]>): Hash<K, V>;

  /**
   * The same as `select`.
   * @example
   * new Hash({ a: 1, b: 2 }).filter(([key]) => key === "a"); // => {"a" => 1}
   */
  filter(): Enumerator<[K, V], Blockless<"test", Hash<K, V>>>;
  filter(predicate: Predicate<"eager", [K, V]>): Hash<K, V>;

  /**
   * A new Hash of the pairs that the block refuses.
   * @example
   * new Hash({ a: 1, b: 2 }).reject(([, n]) => n > 1); // => {"a" => 1}
   */
  reject(): Enumerator<[K, V], Blockless<"test", Hash<K, V>>>;
  reject(predicate: Predicate<"eager", [K, V]>): Hash<K, V>;

  /**
   * A new Hash without the pairs whose value is nil.
   * @example
   * new Hash({ a: 1, b: null }).compact(); // => {"a" => 1}
   */
  compact(): Hash<K, NonNullable<V>>;

  /**
   * A new Hash with the block's answer in place of each value.
   * @example
   * new Hash({ a: 1, b: 2 }).transformValues((n) => n * 10); // => {"a" => 10, "b" => 20}
   */
  transformValues(): Enumerator<V, Blockless<"transformValues", K>>;
  transformValues<U>(block: (value: V) => U): Hash<K, U>;

  /**
   * A new Hash with each key replaced: as `renames` says, or else by the block's answer.
   * @example
   * new Hash({ a: 1, b: 2 }).transformKeys({ a: "x" }); // => {"x" => 1, "b" => 2}
   */
  transformKeys(): Enumerator<K, Blockless<"transformKeys", V>>;
  transformKeys<U>(block: (key: K) => U): Hash<U, V>;
  transformKeys<U>(renames: ReadonlyMap<K, U> | Readonly<Record<string, U>>): Hash<K | U, V>;
  transformKeys<U>(
    renames: ReadonlyMap<K, U> | Readonly<Record<string, U>>,
    block: (key: K) => U,
  ): Hash<U, V>;

  /**
   * A new Hash with the pairs of others added. Where a key is in both, the block decides, or else
   * the later value wins.
   * @example
   * new Hash({ a: 1, b: 2 }).merge({ b: 10 }, (_, old, incoming) => old + incoming); // => {"a" => 1, "b" => 12}
   */
  merge(...others: Pairs<K, V>[]): Hash<K, V>;
  merge(other: Pairs<K, V>, block: Resolver<K, V>): Hash<K, V>;
  merge(first: Pairs<K, V>, second: Pairs<K, V>, block: Resolver<K, V>): Hash<K, V>;
  merge<K2, V2>(...others: ReadonlyMap<K2, V2>[]): Hash<K | K2, V | V2>;

  /**
   * Like `merge`, in place.
   * @example
   * new Hash({ a: 1, b: 2 }).update({ a: 0 }); // => {"a" => 0, "b" => 2}
   */
  update(...others: Pairs<K, V>[]): this;
  update(other: Pairs<K, V>, block: Resolver<K, V>): this;
  update(first: Pairs<K, V>, second: Pairs<K, V>, block: Resolver<K, V>): this;

  /**
   * Makes this Hash compare its keys as a Map does, from now on.
   * @example
   * new Hash<number[], string>().compareByIdentity().set([1], "x").has([1]); // => false
   */
  compareByIdentity(): this;

  /**
   * A plain object of the same pairs, with each key as `String` writes it.
   * @throws Error if two keys would become one string.
   * @example
   * new Hash({ a: 1, b: 2 }).toObject().b; // => 2
   */
  toObject(): Record<string, V>;

  /**
   * The same as `toObject`, for `JSON.stringify`.
   * @example
   * console.log(JSON.stringify(new Hash({ a: 1, b: 2 }))); // prints {"a":1,"b":2}
   */
  toJSON(): Record<string, V>;
}

/** A Hash that has a value for every key. */
export interface DefaultHash<out K, out V> extends Hash<K, V> {
  /**
   * The value of a key, or the default.
   * @example
   * Hash.withDefault(0).get("a"); // => 0
   */
  get(key: K): V;

  /**
   * The value of each key, or the default.
   * @example
   * Hash.withDefault(0).valuesAt("a"); // => [0]
   */
  valuesAt(...keys: K[]): List<V>;
}
