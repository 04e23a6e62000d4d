import { ELEMENTS } from "../../calls/protocol.js";
import { Pass } from "../../pass/pass.js";
import { brand, define } from "../../values/members.js";
import type { Enumerable } from "../enumerable/enumerable.js";
import { type Bodies, type Computed, installMethods, type Opaque } from "../install.js";
import { listFrom, listFromAsync, of } from "./construction.js";
import type { ListMethods } from "./signatures.js";
import { ListClass } from "./storage.js";
import * as methods from "./methods/index.js";

brand(ListClass, "List");
define(ListClass, { of, from: listFrom });
if (!("fromAsync" in Array)) define(ListClass, { fromAsync: listFromAsync });
define(ListClass.prototype, {
  [ELEMENTS](this: unknown[]): Pass {
    return new Pass(this);
  },
  get size(): number {
    return (this as unknown[]).length;
  },
});
type Inherited = unknown[] & Enumerable<unknown> & { size: number };
installMethods(
  ListClass,
  methods satisfies Bodies<List<unknown>, Inherited> & Bodies<List<Opaque>, Inherited & Computed>,
);

/**
 * Holds elements in order. It extends Array, and adds all of Enumerable's methods and those of
 * Ruby's Array. Most methods return one, so that a chain can go on. A call that is valid on an
 * Array does what it does there.
 * @example
 * const list = List.of(3, 1, 2);
 * list.map((n, index) => n * index); // => [0, 1, 4]
 * list.eachCons(2).toA(); // => [[3, 1], [1, 2]]
 */
export interface List<out T> extends ListMethods<T> {}

export interface ListConstructor {
  new <T>(length?: number): List<T>;
  new <T>(...items: T[]): List<T>;
  readonly prototype: List<unknown>;
  /**
   * Creates a List of its arguments, as `Array.of` creates an Array.
   * @param items The elements.
   * @example
   * List.of(3).sum(); // => 3
   */
  of<T>(...items: T[]): List<T>;
  /**
   * Creates a List by copying an iterable or an array-like, as `Array.from` does. To use the
   * methods without a copy, see the function `from`.
   * @param items The elements.
   * @param map Optionally transforms each element, and gets its index too.
   * @example
   * List.from("aba").tally(); // => {"a" => 2, "b" => 1}
   */
  from<T>(items: Iterable<T> | ArrayLike<T>): List<T>;
  from<T, U>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => U): List<U>;
  /**
   * Collects an async iterable into a List, as `Array.fromAsync` does. It exists on every engine.
   * @param items The elements, which are awaited.
   * @param map Optionally transforms each element, and gets its index too.
   * @example
   * (await List.fromAsync([Promise.resolve(2), 3])).sum(); // => 5
   */
  fromAsync<T>(items: AsyncIterable<T> | Iterable<T> | ArrayLike<T>): Promise<List<Awaited<T>>>;
  fromAsync<T, U>(
    items: AsyncIterable<T> | Iterable<T> | ArrayLike<T>,
    map: (item: Awaited<T>, index: number) => U,
  ): Promise<List<Awaited<U>>>;
}

export const List = ListClass as unknown as ListConstructor;
