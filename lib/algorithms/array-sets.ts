import { ListBuilder, listOf } from "./results.js";
import { SeenKeys } from "./seen-keys.js";

// Ruby's set operations on arrays, by value keys and in linear time.

type Items = readonly unknown[];

export function union(arrays: readonly Items[]): unknown[] {
  const [list, seen] = [new ListBuilder(), new SeenKeys()];
  for (const items of arrays) {
    for (let at = 0; at < items.length; at++) if (seen.add(items[at])) list.add(items[at]);
  }
  return list.list();
}

export function difference(items: Items, others: readonly Items[]): unknown[] {
  const [list, excluded] = [new ListBuilder(), new SeenKeys(others)];
  for (let at = 0; at < items.length; at++) if (!excluded.has(items[at])) list.add(items[at]);
  return list.list();
}

export function intersection(items: Items, others: readonly Items[]): unknown[] {
  if (others.length === 0) return listOf(items);
  return others.reduce((left, right) => {
    const [list, wanted, seen] = [new ListBuilder(), new SeenKeys([right]), new SeenKeys()];
    for (let at = 0; at < left.length; at++) {
      if (wanted.has(left[at]) && seen.add(left[at])) list.add(left[at]);
    }
    return list.list();
  }, items) as unknown[];
}

export function intersects(left: Items, right: Items): boolean {
  const [shorter, longer] = left.length < right.length ? [left, right] : [right, left];
  const seen = new SeenKeys([shorter]);
  for (let at = 0; at < longer.length; at++) if (seen.has(longer[at])) return true;
  return false;
}
