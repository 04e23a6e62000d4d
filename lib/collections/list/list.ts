import { differenceOf, intersectionOf, intersects, unionOf } from "../../algorithms/array-sets.js";
import { listOf, pairOf } from "../../algorithms/results.js";
import { sortedBy } from "../../algorithms/sorting.js";
import type { Member } from "../../calls/members.js";
import { hasStandardEach, markStandard } from "../../calls/protocol.js";
import { refuseAsync, toArray, wrongType } from "../../values/conversion.js";
import { isFunction } from "../../values/guards.js";
import { orderFrom } from "../../values/order.js";
import { checked, installMethods } from "../install.js";
import { enumerableDefaults } from "../runtime.js";
import { inherited } from "./array-overrides.js";
import { changingMethods } from "./changing.js";
import { combinatorics } from "./combinatorics.js";
import { randomMethods } from "./random.js";
import { readingMethods } from "./reading.js";
import type { ListMethods } from "./signatures.js";
import { ARRAY_METHODS, ListClass, overwrite } from "./storage.js";

/** A call that starts with a function is valid JS, and stays JS's. Any other is Ruby's. */
function shared(name: keyof typeof enumerableDefaults): Member {
  const [js, ruby] = [inherited[name], enumerableDefaults[name]];
  return function (...args) {
    return (isFunction(args[0]) ? js : ruby).apply(this, args);
  };
}

function sortedCopy(list: unknown[], comparator?: unknown): unknown[] {
  if (comparator !== undefined && !isFunction(comparator)) {
    throw wrongType(comparator, "a comparator");
  }
  refuseAsync(comparator, "toSorted");
  return sortedBy(list, list, orderFrom(comparator), Infinity);
}

const properties: ThisType<unknown[]> & object = {
  get size(): number {
    return this.length;
  },
};

installMethods(
  ListClass,
  "List",
  "toA",
  properties,
  inherited,
  markStandard({
    map: shared("map"),
    filter: shared("filter"),
    find: shared("find"),
    findIndex: shared("findIndex"),
    flatMap: shared("flatMap"),
    reduce: shared("reduce"),
    // An Array's compares other pairs than Enumerable's, and so fails on other elements.
    minmax(this: unknown[], ...args: unknown[]): unknown {
      return args.length === 0 && hasStandardEach(this)
        ? pairOf(enumerableDefaults.min.call(this), enumerableDefaults.max.call(this))
        : enumerableDefaults.minmax.apply(this, args);
    },
    sort(this: unknown[], comparator?: unknown): unknown {
      return comparator === undefined
        ? overwrite(this, sortedCopy(this))
        : ARRAY_METHODS.sort.call(this, comparator);
    },
  }),
  checked<unknown[]>(0, Infinity, {
    toSorted: sortedCopy,
    union: (list, ...others) => unionOf([list, ...others.map(toArray)]),
    difference: (list, ...others) => differenceOf(list, others.map(toArray)),
    intersection: (list, ...others) => others.map(toArray).reduce(intersectionOf, listOf(list)),
  }),
  checked<unknown[]>(1, 1, { intersect: (list, other) => intersects(list, toArray(other)) }),
  ...readingMethods,
  ...changingMethods,
  combinatorics,
  randomMethods,
);

/**
 * An Array with Enumerable's methods: what is returned wherever Ruby returns an Array. A call that
 * is valid JS on an Array does what JS does; everything else is Ruby's.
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
   * `Array.of`, giving a List.
   * @example
   * List.of(3).sum(); // => 3
   */
  of<T>(...items: T[]): List<T>;
  /**
   * `Array.from`, giving a List.
   * @example
   * List.from("aba").tally(); // => {"a" => 2, "b" => 1}
   */
  from<T>(items: Iterable<T> | ArrayLike<T>): List<T>;
  from<T, U>(items: Iterable<T> | ArrayLike<T>, map: (item: T, index: number) => U): List<U>;
}

export const List = ListClass as unknown as ListConstructor;
