import { checkLength } from "../../algorithms/lengths.js";
import { listOf } from "../../algorithms/results.js";
import { refuseTooLong } from "../../calls/counting.js";
import { isSource } from "../../calls/hosts.js";
import { toA } from "../../methods/to-a.js";
import { itemsOf, NO_ITEMS } from "../../pass/source.js";
import { propertyOf } from "../../values/guards.js";
import type { List } from "./list.js";
import { blankList, ListClass } from "./storage.js";

// Array's own `of` and `from` take twenty times as long on a subclass. A subclass of List keeps them.

export function of<T>(this: unknown, ...items: T[]): List<T> {
  if (this !== ListClass) return Array.of.apply(this, items) as List<T>;
  const list = blankList<T>(items.length);
  for (let at = 0; at < items.length; at++) list[at] = items[at];
  return list;
}

export function listFrom(this: unknown, ...args: Parameters<typeof Array.from>): List<unknown> {
  const items = this === ListClass && args[1] === undefined ? itemsOf(args[0]) : undefined;
  if (items) return listOf(items);
  const [source, map] = args;
  // A function may end the call by throwing.
  if (map === undefined) {
    if (isSource(source, false)) refuseTooLong(toA, source, undefined, NO_ITEMS);
    else checkLength(Number(propertyOf(source, "length")) || 0);
  }
  return Array.from.apply(this, args) as List<unknown>;
}

/** `Array.fromAsync`, which Node 20 lacks. */
export async function listFromAsync(
  this: new () => unknown[],
  items: AsyncIterable<unknown> | Iterable<unknown> | ArrayLike<unknown>,
  map?: (item: unknown, index: number) => unknown,
  thisArg?: unknown,
): Promise<unknown[]> {
  const list = new this();
  const source = isSource(items, true) ? items : Array.from(items);
  for await (const item of source) {
    const value = map === undefined ? item : await map.call(thisArg, item, list.length);
    list[list.length] = value;
  }
  return list;
}
