import { listOf } from "../../algorithms/results.js";
import { isSource } from "../../calls/hosts.js";
import { itemsOf } from "../../pass/source.js";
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
  return items ? listOf(items) : (Array.from.apply(this, args) as List<unknown>);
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
    list.push(map === undefined ? item : await map.call(thisArg, item, list.length));
  }
  return list;
}
