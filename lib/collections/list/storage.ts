import { LONG_ARRAY } from "../../algorithms/results.js";
import type { Block } from "../../values/guards.js";

// V8 keeps its fast paths for arrays whose prototype is Array's own. This file gets a List onto them.

/** Lists that began as plain arrays. */
const adoptees = new WeakSet<object>();

/** A proxy has no private field, which is the one way to tell it from its target. */
let isConstructed: (list: object) => boolean;

/** The bare class. `list.ts` gives it its methods. */
export const ListClass: { new (length?: number): unknown[]; prototype: unknown[] } =
  class List extends Array<unknown> {
    #mark: undefined;

    static {
      isConstructed = (list) => #mark in list;
    }
  };

// V8 inlines the constructor of an Array subclass only where the length is a constant, and only at
// a call that its function makes often. So each short length has a function of its own.
// prettier-ignore
const SHORT: (() => unknown[])[] = [
  () => new ListClass(0), () => new ListClass(1), () => new ListClass(2), () => new ListClass(3),
  () => new ListClass(4), () => new ListClass(5), () => new ListClass(6), () => new ListClass(7),
  () => new ListClass(8), () => new ListClass(9), () => new ListClass(10), () => new ListClass(11),
  () => new ListClass(12),
];

/** A List of this length, to be filled by index. */
export function blankList(length: number): unknown[] {
  if (length === 0) return SHORT[0]();
  const list = length < SHORT.length ? SHORT[length]() : new ListClass(length);
  // Makes room for any value at once. Otherwise V8 converts each List as it meets new kinds.
  list[0] = undefined;
  return list;
}

// Each of the three copies below has a loop of its own: one that has stored into several kinds of
// array takes ten times as long.

/** A part of an array as a new List, holes and all. */
export function copied(source: readonly unknown[], start: number, length: number): unknown[] {
  const list = blankList(length);
  for (let at = 0; at < length; at++) {
    const item = source[start + at];
    if (item !== undefined || start + at in source) list[at] = item;
    else Reflect.deleteProperty(list, at);
  }
  return list;
}

/** A List as a plain array, unless it has holes. */
function plainCopyOf(list: unknown[]): unknown[] | undefined {
  const { length } = list;
  const plain = new Array<unknown>(length);
  for (let at = 0; at < length; at++) {
    if ((plain[at] = list[at]) === undefined && !(at in list)) return undefined;
  }
  return plain;
}

/** Writes the items from `start` on, and makes them the end of the List. */
export function overwrite(list: unknown[], items: readonly unknown[], start = 0): unknown[] {
  const { length } = items;
  for (let at = 0; at < length; at++) list[start + at] = items[at];
  if (list.length > start + length) list.length = start + length;
  return list;
}

/** Makes a List of an array that nobody else has seen. */
export function listFromFresh(array: unknown[]): unknown[] {
  if (array.constructor === ListClass) return array;
  if (array.length < LONG_ARRAY) return copied(array, 0, array.length);
  adoptees.add(array);
  return Object.setPrototypeOf(array, ListClass.prototype) as unknown[];
}

export const ARRAY_METHODS = Array.prototype as unknown as Record<string, Block>;

/** Whether a List can be changed behind its own back: neither a proxy nor frozen. */
function isFree(list: unknown[]): boolean {
  return (isConstructed(list) || adoptees.has(list)) && Object.isExtensible(list);
}

/**
 * Runs one of Array's methods at an Array's speed: on a plain copy of a short List, and on a long
 * one by lending it Array's prototype. No user's code may run meanwhile, so the caller has to have
 * converted the arguments. An array that it gives may be plain, or a List already.
 */
export function callAsArray(
  list: unknown[],
  name: string,
  args: unknown[],
  changes: boolean,
): unknown {
  const method = ARRAY_METHODS[name];
  const isLong = list.length >= LONG_ARRAY;
  const mayChange = (isLong || changes) && isFree(list);
  if (isLong && mayChange) return lending(list, method, args);
  const plain = (mayChange || !changes) && plainCopyOf(list);
  if (!plain) return method.apply(list, args);
  const result = method.apply(plain, args);
  if (changes) overwrite(list, plain);
  return result;
}

function lending(list: unknown[], method: Block, args: unknown[]): unknown {
  const prototype = Object.getPrototypeOf(list) as object;
  Object.setPrototypeOf(list, Array.prototype);
  try {
    return method.apply(list, args);
  } finally {
    Object.setPrototypeOf(list, prototype);
  }
}
