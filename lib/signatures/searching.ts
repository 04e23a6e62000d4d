import type { List } from "../collections/list/list.js";
import type { Nil } from "../values/guards.js";
import type { Blockless } from "./blockless.js";
import type { Flavor, Gives, Heard, Predicate, Walk } from "./flavor.js";
import type { Pattern } from "./patterns.js";

export interface Searching<T, F extends Flavor> {
  /**
   * The same as `find`. On a List too, it has Ruby's meaning.
   * @example
   * from([1, 2, 3]).detect((n) => n > 1); // => 2
   */
  detect(): Walk<F, T, Blockless<"test", T | undefined>>;
  detect<S extends T>(guard: (element: T) => element is S): Gives<F, S | undefined>;
  detect(predicate: Predicate<F, T>): Gives<F, T | undefined>;
  detect<S extends T, U>(
    ifNone: () => U,
    guard: (element: T) => element is S,
  ): Gives<F, S | Heard<F, U>>;
  detect<U = undefined>(
    ifNone: (() => U) | Nil,
    predicate: Predicate<F, T>,
  ): Gives<F, T | Heard<F, U>>;

  /**
   * The first element, or a List of the first `count`. Pulls no more than it gives.
   * @throws ArgumentError if `count` is negative.
   * @example
   * from([7, 8, 9]).first(); // => 7
   * from([7, 8, 9]).first(2); // => [7, 8]
   */
  first(): Gives<F, T | undefined>;
  first(count: number): Gives<F, List<T>>;

  /**
   * Whether every element is truthy, is accepted by the block, or matches the pattern. True of no
   * elements.
   * @example
   * from([0, ""]).all(); // => true
   * from([1, "a"]).all(Number); // => false
   */
  all(): Gives<F, boolean>;
  all(predicate: Predicate<F, T>): Gives<F, boolean>;
  all(pattern: Pattern<T>): Gives<F, boolean>;

  /**
   * Whether some element is truthy, is accepted by the block, or matches the pattern.
   * @example
   * from(["ab", "cd"]).any(/c/); // => true
   */
  any(): Gives<F, boolean>;
  any(predicate: Predicate<F, T>): Gives<F, boolean>;
  any(pattern: Pattern<T>): Gives<F, boolean>;

  /**
   * Whether no element is truthy, is accepted by the block, or matches the pattern.
   * @example
   * from([1, 9]).none(range(2, 8)); // => true
   */
  none(): Gives<F, boolean>;
  none(predicate: Predicate<F, T>): Gives<F, boolean>;
  none(pattern: Pattern<T>): Gives<F, boolean>;

  /**
   * Whether exactly one element is truthy, is accepted by the block, or matches the pattern.
   * @example
   * from([1, 2, 3]).one((n) => n > 2); // => true
   */
  one(): Gives<F, boolean>;
  one(predicate: Predicate<F, T>): Gives<F, boolean>;
  one(pattern: Pattern<T>): Gives<F, boolean>;
}

/** On a List, JS has these names too. */
export interface Finding<T, F extends Flavor> {
  /**
   * The first element that the block accepts. If there is none, gives what `ifNone` returns, or
   * else `undefined`.
   * @example
   * from([1, 2, 3]).find((n) => n > 1); // => 2
   * from([1, 2, 3]).find(() => 0, (n) => n > 5); // => 0
   */
  find(): Walk<F, T, Blockless<"test", T | undefined>>;
  find<S extends T>(guard: (element: T) => element is S): Gives<F, S | undefined>;
  find(predicate: Predicate<F, T>): Gives<F, T | undefined>;
  find<S extends T, U>(
    ifNone: () => U,
    guard: (element: T) => element is S,
  ): Gives<F, S | Heard<F, U>>;
  find<U = undefined>(
    ifNone: (() => U) | Nil,
    predicate: Predicate<F, T>,
  ): Gives<F, T | Heard<F, U>>;

  /**
   * The position of the first element that the block accepts or that equals the value, or else
   * `undefined`.
   * @example
   * from(["a", "b"]).findIndex("b"); // => 1
   * from(["a", "b"]).findIndex((s) => s > "x"); // => nil
   */
  findIndex(): Walk<F, T, Blockless<"test", number | undefined>>;
  findIndex(predicate: Predicate<F, T>): Gives<F, number | undefined>;
  findIndex(value: T | Nil): Gives<F, number | undefined>;
}

/** A Hash has these for its keys. */
export interface Membership<T, F extends Flavor> {
  /**
   * Whether some element equals the value. A Hash tests its keys.
   * @example
   * from([[1, 2]]).include([1, 2]); // => true
   */
  include(value: T | Nil): Gives<F, boolean>;

  /**
   * The same as `include`.
   * @example
   * from([1, 2]).member(3); // => false
   */
  member(value: T | Nil): Gives<F, boolean>;
}
