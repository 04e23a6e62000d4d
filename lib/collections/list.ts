import { append, listOf, make } from "../algorithms/makers.js";
import { flattened, transposed } from "../algorithms/nested-arrays.js";
import { searching } from "../algorithms/searching.js";
import { sortedBy } from "../algorithms/sorting.js";
import type { Member } from "../engine/dispatch.js";
import { ARRAY, markStandard } from "../engine/protocol.js";
import type { ListMethods } from "../signatures/list.js";
import { checkArity, toCount, toInteger, wrongType } from "../values/conversion.js";
import { type Block, isFunction } from "../values/kinds.js";
import { define } from "../values/members.js";
import { naturalOrder, orderFrom } from "../values/order.js";
import { furnish } from "./builtin.js";
import { general } from "./runtime.js";

const ListClass = class List extends Array<unknown> {
  get size(): number {
    return this.length;
  }

  get [ARRAY](): unknown[] {
    return this;
  }

  empty(): boolean {
    return this.length === 0;
  }

  last(...args: unknown[]): unknown {
    checkArity("last", args.length, 0, 1);
    if (args.length === 0) return this.at(-1);
    return listOf(this, Math.max(this.length - toCount(args[0]), 0));
  }

  flatten(depth?: unknown): unknown[] {
    return flattened(this, toInteger(depth ?? -1));
  }

  transpose(): unknown[] {
    return transposed(this);
  }

  override sort(comparator?: (left: unknown, right: unknown) => number): this {
    if (comparator !== undefined) return super.sort(comparator);
    sortedBy(this, this, naturalOrder).forEach((element, at) => (this[at] = element));
    return this;
  }

  toSorted(comparator?: unknown): unknown[] {
    if (comparator !== undefined && !isFunction(comparator)) {
      throw wrongType(comparator, "a comparator");
    }
    return sortedBy(this, this, orderFrom(comparator));
  }
};

// The inherited `map` and `filter` are several times slower on a subclass than these.

function mapItems(items: unknown[], callback: Block): unknown[] {
  const { length } = items;
  const list = make.list(length);
  for (let at = 0; at < length; at++) {
    const item = items[at];
    if (item !== undefined || at in items) list[at] = callback(item, at, items);
    else Reflect.deleteProperty(list, at);
  }
  return list;
}

function filterItems(items: unknown[], callback: Block): unknown[] {
  const list = make.list(0);
  for (let at = 0, { length } = items; at < length; at++) {
    const item = items[at];
    if ((item !== undefined || at in items) && callback(item, at, items)) append(list, item);
  }
  return list;
}

/** A call that starts with a function is valid JS, and stays JS's. Any other is Ruby's. */
function shared(name: keyof typeof general & keyof unknown[], loop?: typeof mapItems): Member {
  return function (...args) {
    const items = this as unknown[];
    const callback = args[0];
    if (!isFunction(callback)) return general[name].apply(items, args);
    if (loop && args.length === 1 && items.constructor === ListClass) return loop(items, callback);
    return Reflect.apply(Array.prototype[name], items, args) as unknown;
  };
}

define(
  ListClass.prototype,
  markStandard({
    map: shared("map", mapItems),
    filter: shared("filter", filterItems),
    find: shared("find"),
    findIndex: shared("findIndex"),
    flatMap: shared("flatMap"),
    reduce: shared("reduce"),
    sort: ListClass.prototype.sort,
  }),
);
furnish(ListClass, "List", "toA", { index: searching.findIndex });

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
