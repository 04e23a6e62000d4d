import type { Blockless } from "../../signatures/blockless.js";
import type { Predicate } from "../../signatures/flavor.js";
import type { Nil } from "../../values/guards.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { DefaultBlock, DefaultHash, Pairs, Resolver } from "./signatures.js";

/** Ruby's methods that change a Hash. */
export interface HashChanging<K, V> {
  /**
   * Ruby's `[]=`: like `set`, but gives the value.
   * @example
   * new Hash({ a: 1, b: 2 }).store("c", 3); // => 3
   */
  store(key: K, value: V): V;

  /**
   * The value of a key, after storing this one if the key is missing. The default is not used.
   * @example
   * new Hash({ a: 1, b: 2 }).getOrInsert("a", 9); // => 1
   */
  getOrInsert(key: K, value: V): V;

  /**
   * The value of a key, after storing the block's answer if the key is missing.
   * @example
   * new Hash({ a: 1, b: 2 }).getOrInsertComputed("ccc", (key) => key.length); // => 3
   */
  getOrInsertComputed(key: K, block: (key: K) => V): V;

  /**
   * Ruby's `delete`: removes a key and gives its value; for a missing key, the block's answer or
   * nil.
   * @example
   * new Hash({ a: 1, b: 2 }).remove("a"); // => 1
   */
  remove(key: K): V | undefined;
  remove<U>(key: K, block: (key: K) => U): V | U;

  /**
   * Removes the first pair, and gives it.
   * @example
   * new Hash({ a: 1, b: 2 }).shift(); // => ["a", 1]
   */
  shift(): [K, V] | undefined;

  /**
   * Ruby's `merge!`: the same as `update`.
   * @example
   * new Hash({ a: 1, b: 2 }).mergeInPlace({ a: 0 }); // => {"a" => 0, "b" => 2}
   */
  mergeInPlace(...others: Pairs<K, V>[]): this;
  mergeInPlace(other: Pairs<K, V>, block: Resolver<K, V>): this;
  mergeInPlace(first: Pairs<K, V>, second: Pairs<K, V>, block: Resolver<K, V>): this;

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

  /**
   * Ruby's `default=` and `default_proc=`. Nil removes the default.
   * @example
   * new Hash({ a: 1, b: 2 }).setDefault(0).get("z"); // => 0
   */
  setDefault(none: Nil): this;
  setDefault(block: DefaultBlock<K, V>): DefaultHash<K, V> & this;
  setDefault(value: V): DefaultHash<K, V> & this;

  /**
   * Removes the pairs that the block accepts.
   * @example
   * new Hash({ a: 1, b: 2 }).deleteIf(([, n]) => n > 1); // => {"a" => 1}
   */
  deleteIf(): Enumerator<[K, V], Blockless<"test", this>>;
  deleteIf(predicate: Predicate<"eager", [K, V]>): this;

  /**
   * Removes the pairs that the block refuses.
   * @example
   * new Hash({ a: 1, b: 2 }).keepIf(([, n]) => n > 1); // => {"b" => 2}
   */
  keepIf(): Enumerator<[K, V], Blockless<"test", this>>;
  keepIf(predicate: Predicate<"eager", [K, V]>): this;

  /**
   * Ruby's `reject!`: `deleteIf`, but nil if nothing was removed.
   * @example
   * new Hash({ a: 1, b: 2 }).rejectInPlace(([, n]) => n > 1); // => {"a" => 1}
   */
  rejectInPlace(): Enumerator<[K, V], Blockless<"test", this | undefined>>;
  rejectInPlace(predicate: Predicate<"eager", [K, V]>): this | undefined;

  /**
   * Ruby's `select!`: `keepIf`, but nil if nothing was removed.
   * @example
   * new Hash({ a: 1, b: 2 }).selectInPlace(([, n]) => n > 1); // => {"b" => 2}
   */
  selectInPlace(): Enumerator<[K, V], Blockless<"test", this | undefined>>;
  selectInPlace(predicate: Predicate<"eager", [K, V]>): this | undefined;

  /**
   * The same as `selectInPlace`.
   * @example
   * new Hash({ a: 1, b: 2 }).filterInPlace(([, n]) => n > 1); // => {"b" => 2}
   */
  filterInPlace(): Enumerator<[K, V], Blockless<"test", this | undefined>>;
  filterInPlace(predicate: Predicate<"eager", [K, V]>): this | undefined;

  /**
   * Ruby's `compact!`. Gives nil if no value was nil.
   * @example
   * new Hash({ a: 1, b: null }).compactInPlace(); // => {"a" => 1}
   */
  compactInPlace(): this | undefined;

  /**
   * Ruby's `transform_values!`.
   * @example
   * new Hash({ a: 1, b: 2 }).transformValuesInPlace((n) => n * 10); // => {"a" => 10, "b" => 20}
   */
  transformValuesInPlace(): Enumerator<V, Blockless<"replace", [this, V]>>;
  transformValuesInPlace(block: (value: V) => V): this;

  /**
   * Ruby's `transform_keys!`.
   * @example
   * new Hash({ a: 1, b: 2 }).transformKeysInPlace((key) => key.toUpperCase()); // => {"A" => 1, "B" => 2}
   */
  transformKeysInPlace(): Enumerator<K, Blockless<"replace", [this, K]>>;
  transformKeysInPlace(block: (key: K) => K): this;
  transformKeysInPlace(renames: Pairs<K, K>, block?: (key: K) => K): this;
}
