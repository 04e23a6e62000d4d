import { LONG_ARRAY } from "../../algorithms/results.js";
import type { List } from "./list.js";

const IS_CONSTRUCTED = Symbol();

/** Lists that began as plain arrays. */
export const converted = new WeakSet<object>();

/** The bare class. `list.ts` gives it its methods. */
export const ListClass: {
  new (length?: number): unknown[];
  prototype: unknown[];
  [IS_CONSTRUCTED](list: object): boolean;
} = class List extends Array<unknown> {
  #mark: undefined;

  static [IS_CONSTRUCTED](list: object): boolean {
    return #mark in list;
  }
};

/** Whether a List was made by its constructor. A proxy has no private field, and so was not. */
export const isConstructed = ListClass[IS_CONSTRUCTED];

/** A subclass's copies are of its own class, which only Array's own methods know how to make. */
export function isPlainList(list: readonly unknown[]): boolean {
  return list.constructor === ListClass;
}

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
export function blankList<T>(length: number): List<T> {
  const list = length < SHORT.length ? SHORT[length]() : new ListClass(length);
  // Makes room for any value at once. Otherwise V8 converts each List as it meets new kinds.
  if (length > 0) list[0] = undefined;
  return list as List<T>;
}

// Each copy below has a loop of its own: one that has stored into several kinds of array takes ten
// times as long.

/** A part of an array as a new List, holes and all. */
export function copyWithHoles<T>(source: readonly T[], start: number, length: number): List<T> {
  const list = blankList<T>(length);
  for (let at = 0; at < length; at++) {
    const item = source[start + at];
    if (item !== undefined || start + at in source) list[at] = item;
    else Reflect.deleteProperty(list, at);
  }
  return list;
}

/** Writes the items from `start` on, and makes them the end of the List. */
export function overwrite<T>(list: List<T>, items: readonly T[], start = 0): List<T> {
  const { length } = items;
  for (let at = 0; at < length; at++) list[start + at] = items[at];
  if (list.length > start + length) list.length = start + length;
  return list;
}

/** Lengthens a List with nil, where JS would leave holes. */
export function padTo(list: unknown[], length: number): void {
  for (let at = list.length; at < length; at++) list[at] = undefined;
}

/** Makes a List of an array that nobody else has seen. */
export function listFromFresh<T>(array: T[]): List<T> {
  if (isPlainList(array)) return array as List<T>;
  if (array.length < LONG_ARRAY) return copyWithHoles(array, 0, array.length);
  converted.add(array);
  return Object.setPrototypeOf(array, ListClass.prototype) as List<T>;
}
