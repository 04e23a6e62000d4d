import type { Blockless } from "../../signatures/blockless.js";
import type { Dug } from "../../signatures/common.js";
import type { Predicate } from "../../signatures/flavor.js";
import type { ArrayNames, EagerMethods, Mapping, Membership } from "../../signatures/interfaces.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { List } from "../list/list.js";
import type { Nested } from "../list/signatures.js";
import type { HashChanging } from "./changing-signatures.js";
import type { Hash } from "./hash.js";

/** What a Hash can be merged with. */
export type Pairs<K, V> =
  | ReadonlyMap<K, V>
  | ({ readonly [Key in K & string]?: V } & object & { [Symbol.iterator]?: never });

export type Resolver<K, V> = (key: K, old: V, incoming: V) => V;

type AnyPairs = ReadonlyMap<unknown, unknown> | Readonly<Record<string, unknown>>;

/** Gives the value of a missing key. Written as a method, which keeps a Hash covariant. */
export type DefaultBlock<K, V> = { block(hash: DefaultHash<K, V>, key: K): V }["block"];

export interface HashMethods<K, V>
  extends
    Map<K, V>,
    HashChanging<K, V>,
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
   * Yields each key.
   * @example
   * new Hash({ a: 1, b: 2 }).eachKey().toA(); // => ["a", "b"]
   */
  eachKey(): Enumerator<K, this>;
  eachKey(block: (key: K) => unknown): this;

  /**
   * Yields each value.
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
   * Like `toObject`, for `JSON.stringify`. A Date key is written as in JSON, and an object key as by `inspect`.
   * @example
   * console.log(JSON.stringify(new Hash({ a: 1, b: 2 }))); // prints {"a":1,"b":2}
   */
  toJSON(): Record<string, V>;

  /**
   * A shallow copy, of the same class and with the same default.
   * @example
   * new Hash({ a: 1, b: 2 }).clone(); // => {"a" => 1, "b" => 2}
   */
  clone(): this;

  /**
   * Ruby's `keys`: a List of the keys as they are now.
   * @example
   * new Hash({ a: 1, b: 2 }).keyList(); // => ["a", "b"]
   */
  keyList(): List<K>;

  /**
   * Ruby's `values`: a List of the values as they are now.
   * @example
   * new Hash({ a: 1, b: 2 }).valueList().sum(); // => 3
   */
  valueList(): List<V>;

  /**
   * Ruby's `key?`: the same as `has`.
   * @example
   * new Hash({ a: 1, b: 2 }).hasKey("a"); // => true
   */
  hasKey(key: K): boolean;

  /**
   * Ruby's `value?`: whether some value equals this one.
   * @example
   * new Hash({ a: 1, b: 2 }).hasValue(3); // => false
   */
  hasValue(value: V): boolean;

  /**
   * What `fetch` gives for each key.
   * @throws KeyError if a key is missing and there is no block.
   * @example
   * new Hash({ a: 1, b: 2 }).fetchValues("b", "a"); // => [2, 1]
   */
  fetchValues(...keys: K[]): List<V>;
  fetchValues<U>(...args: [...keys: K[], block: { block(key: K): U }["block"]]): List<V | U>;

  /**
   * Follows keys and indexes through nested Maps, arrays and plain objects, and stops at nil.
   * @throws TypeError where it meets anything else.
   * @example
   * new Hash({ a: { b: [7] } }).dig("a", "b", 0); // => 7
   */
  dig<const Keys extends readonly unknown[]>(key: K, ...keys: Keys): Dug<V, Keys> | undefined;

  /**
   * The pair with this key.
   * @example
   * new Hash({ a: 1, b: 2 }).assoc("a"); // => ["a", 1]
   */
  assoc(key: K): [K, V] | undefined;

  /**
   * The first pair whose value equals this one.
   * @example
   * new Hash({ a: 1, b: 2 }).rassoc(2); // => ["b", 2]
   */
  rassoc(value: V): [K, V] | undefined;

  /**
   * The keys and values in turn, in a List. A greater depth splices in the arrays among them.
   * @example
   * new Hash({ a: 1, b: 2 }).flatten(); // => ["a", 1, "b", 2]
   */
  flatten(depth?: 1): List<K | V>;
  flatten(depth: number): List<Nested<[K, V]>>;

  /**
   * The default value; or with a key, what a default block answers for it.
   * @example
   * Hash.withDefault(0).default(); // => 0
   */
  default(key?: K): V | undefined;

  /**
   * The default block, if there is one.
   * @example
   * Hash.withDefault(0).defaultProc(); // => nil
   */
  defaultProc(): DefaultBlock<K, V> | undefined;

  /**
   * Whether `compareByIdentity` has been called.
   * @example
   * new Hash().isCompareByIdentity(); // => false
   */
  isCompareByIdentity(): boolean;

  /**
   * Ruby's `<=`: whether each pair is in the other.
   * @example
   * new Hash({ a: 1, b: 2 }).subset({ a: 1, b: 2 }); // => true
   */
  subset(other: AnyPairs): boolean;

  /**
   * Ruby's `<`: whether each pair is in the other, which has more.
   * @example
   * new Hash({ a: 1, b: 2 }).properSubset({ a: 1, b: 2 }); // => false
   */
  properSubset(other: AnyPairs): boolean;

  /**
   * Ruby's `>=`: whether each pair of the other is in this one.
   * @example
   * new Hash({ a: 1, b: 2 }).superset({ a: 1 }); // => true
   */
  superset(other: AnyPairs): boolean;

  /**
   * Ruby's `>`: whether each pair of the other is in this one, which has more.
   * @example
   * new Hash({ a: 1, b: 2 }).properSuperset({ a: 1 }); // => true
   */
  properSuperset(other: AnyPairs): boolean;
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
