import type { List } from "../collections/list/list.js";
import { isPlainArray } from "../values/guards.js";

export interface Makers {
  /** A List of this length, to be filled by index. Engines are several times slower at `push` on a subclass. */
  list: (length: number) => unknown[];
  /** Turns a plain array that nobody else has seen into a List. */
  listFromFresh: (array: unknown[]) => unknown[];
  hash: () => Map<unknown, unknown>;
  set: () => Set<unknown>;
}

/**
 * `map` returns a List, and a List has `map`. So that no import cycle follows, the methods make
 * their results through this object, which `collections/knot.ts` fills in.
 */
export const make = {} as Makers;

/** From this length on, the engine's own copying makes up for a change of prototype. */
export const LONG_ARRAY = 256;

/** A part of an array as a new List, with nil for each hole. */
export function listOf<T>(items: readonly T[], start = 0, end: number = items.length): List<T> {
  const isPlain = isPlainArray(items);
  if (isPlain && end - start >= LONG_ARRAY) {
    const copy = items.slice(start, end);
    // The engine's copy would keep a hole, which has to become nil.
    if (!copy.includes(undefined as T)) return make.listFromFresh(copy) as List<T>;
  }
  const list = make.list(end - start) as List<T>;
  // Twice, because a loop that has read more than four kinds of array is several times slower.
  if (isPlain) for (let at = start; at < end; at++) list[at - start] = items[at];
  else for (let at = start; at < end; at++) list[at - start] = items[at];
  return list;
}

/** A plain copy, without holes. A spread is fast only on a plain array. */
export function arrayOf<T>(items: readonly T[]): T[] {
  if (isPlainArray(items)) return [...items];
  const array = new Array<T>(items.length);
  for (let at = 0; at < items.length; at++) array[at] = items[at];
  return array;
}

/** An empty plain array that is ready for any value, so that the engine never has to convert it. */
export function emptyBuffer(): unknown[] {
  const array = [undefined];
  array.pop();
  return array;
}

export function pairOf<T>(first: T, second: T): T[] {
  const pair = make.list(2) as T[];
  pair[0] = first;
  pair[1] = second;
  return pair;
}

export function setOf(members: Iterable<unknown>): Set<unknown> {
  const set = make.set();
  for (const member of members) set.add(member);
  return set;
}
