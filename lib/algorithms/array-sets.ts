import type { List } from "../collections/list/list.js";
import { ListBuilder } from "./list-builder.js";
import { SeenKeys } from "./seen-keys.js";

// Ruby's set operations on arrays, by value keys and in linear time.

type Items = readonly unknown[];

export function unionOf<T>(arrays: readonly (readonly T[])[]): List<T> {
  const result = new ListBuilder<T>();
  const seen = new SeenKeys();
  for (const items of arrays) {
    for (let at = 0; at < items.length; at++) if (seen.add(items[at])) result.add(items[at]);
  }
  return result.list();
}

export function differenceOf<T>(items: readonly T[], others: readonly Items[]): List<T> {
  const result = new ListBuilder<T>();
  const excluded = SeenKeys.of(others);
  for (let at = 0; at < items.length; at++) if (!excluded.has(items[at])) result.add(items[at]);
  return result.list();
}

export function intersectionOf<T>(left: readonly T[], right: Items): List<T> {
  const result = new ListBuilder<T>();
  const wanted = SeenKeys.of([right]);
  const seen = new SeenKeys();
  for (let at = 0; at < left.length; at++) {
    if (wanted.has(left[at]) && seen.add(left[at])) result.add(left[at]);
  }
  return result.list();
}

export function intersects(left: Items, right: Items): boolean {
  const [shorter, longer] = left.length < right.length ? [left, right] : [right, left];
  const seen = SeenKeys.of([shorter]);
  for (let at = 0; at < longer.length; at++) if (seen.has(longer[at])) return true;
  return false;
}
