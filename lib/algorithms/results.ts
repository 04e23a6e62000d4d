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

export function listOf<T>(items: readonly T[], start = 0, end: number = items.length): T[] {
  const isPlain = isPlainArray(items);
  // The engine's copy would keep a hole, which has to become nil.
  const copy = isPlain && end - start >= LONG_ARRAY && items.slice(start, end);
  if (copy && !copy.includes(undefined as T)) return make.listFromFresh(copy) as T[];
  const list = make.list(end - start) as T[];
  // Twice, because a loop that has read more than four kinds of array is several times slower.
  if (isPlain) for (let at = start; at < end; at++) list[at - start] = items[at];
  else for (let at = start; at < end; at++) list[at - start] = items[at];
  return list;
}

/** A plain copy, without holes. A spread is fast only on a plain array. */
export function arrayOf(items: readonly unknown[]): unknown[] {
  if (isPlainArray(items)) return [...items];
  const array = new Array<unknown>(items.length);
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

const CHUNK = 8192;
const NO_CHUNK: unknown[] = [];

/** A List in the making. A long one is gathered in chunks, which leaves far less garbage than growing does. */
export class ListBuilder {
  /** The number of elements in the last chunk, which is zero only before the first. */
  private count = 0;
  private chunk = NO_CHUNK;
  private full: unknown[][] | undefined = undefined;

  add(element: unknown): void {
    if (this.count === 0 || this.count === CHUNK) this.makeRoom();
    this.chunk[this.count++] = element;
  }

  list(): unknown[] {
    const { chunk, full, count } = this;
    if (full === undefined) return count > 0 ? chunk : make.list(0);
    const list = make.list(full.length * CHUNK + count);
    let at = 0;
    for (const part of [...full, chunk]) {
      for (let inner = 0; inner < CHUNK && at < list.length; inner++) list[at++] = part[inner];
    }
    return list;
  }

  private makeRoom(): void {
    if (this.count > 0) (this.full ??= []).push(this.chunk);
    this.chunk = make.list(this.count || 1);
    this.count = 0;
  }
}

export const gathered = (gatherer: ListBuilder): unknown[] => gatherer.list();
