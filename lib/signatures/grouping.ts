import type { HashSet } from "../collections/hash-set/hash-set.js";
import type { Hash } from "../collections/hash/hash.js";
import type { List } from "../collections/list/list.js";
import type { Blockless } from "./blockless.js";
import type { Tuple } from "./common.js";
import type { Flavor, Gives, Heard, Holding, Predicate, Says, Walk } from "./flavor.js";

export interface Grouping<T, F extends Flavor> {
  /**
   * The elements, in a List.
   * @example
   * range(1, 3).toA(); // => [1, 2, 3]
   */
  toA(): Gives<F, List<T>>;

  /**
   * The elements, in a plain Array, for code that tells a List from one.
   * @example
   * range(1, 3).toArray().constructor === Array; // => true
   */
  toArray(): Gives<F, T[]>;

  /**
   * The elements, or the block's answers, in a HashSet.
   * @example
   * from([1, 2, 1]).toSet(); // => Set[1, 2]
   */
  toSet(): Gives<F, HashSet<T>>;
  toSet<U>(block: (element: T) => U): Gives<F, HashSet<Heard<F, U>>>;

  /**
   * A Hash of the elements, or of the block's answers, each of them a `[key, value]` pair. A later
   * pair replaces an earlier one.
   * @throws TypeError for what is no array, and ArgumentError for an array that is no pair.
   * @example
   * from(["a", "bb"]).toH((s) => [s, s.length]); // => {"a" => 1, "bb" => 2}
   */
  toH<K, V>(this: Holding<F, readonly [K, V]>): Gives<F, Hash<K, V>>;
  toH<Item>(this: Holding<F, readonly Item[]>): Gives<F, Hash<Item, Item>>;
  toH<K, V>(block: (element: T) => Says<F, readonly [K, V]>): Gives<F, Hash<K, V>>;

  /**
   * A Hash from each answer of the block to the elements that gave it. Arrays and objects work as
   * keys.
   * @example
   * from([1, 2, 3]).groupBy((n) => n % 2); // => {1 => [1, 3], 0 => [2]}
   */
  groupBy(): Walk<F, T, Blockless<"groupBy", T>>;
  groupBy<U>(block: (element: T) => U): Gives<F, Hash<Heard<F, U>, List<T>>>;

  /**
   * The elements that the block accepts, and then the rest.
   * @example
   * from([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
   */
  partition(): Walk<F, T, Blockless<"test", Tuple<[List<T>, List<T>]>>>;
  partition<S extends T>(
    guard: (element: T) => element is S,
  ): Gives<F, Tuple<[List<S>, List<Exclude<T, S>>]>>;
  partition(predicate: Predicate<F, T>): Gives<F, Tuple<[List<T>, List<T>]>>;

  /**
   * A Hash from each element to the number of times that it occurs. Given counts, adds to those.
   * @example
   * from("aba").tally(); // => {"a" => 2, "b" => 1}
   */
  tally(): Gives<F, Hash<T, number>>;
  tally<Counts extends Map<T, number>>(counts: Counts): Gives<F, Counts>;
  tally(this: Holding<F, string>, counts: Record<string, number>): Gives<F, Record<string, number>>;
}

/** Array, Map and Set have their own. */
export interface Entries<T, F extends Flavor> {
  /**
   * The same as `toA`.
   * @example
   * range(1, 2).entries(); // => [1, 2]
   */
  entries(): Gives<F, List<T>>;
}
