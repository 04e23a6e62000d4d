import { isObject } from "../../../values/guards.js";
import { callInherited, changeAsArray, readAsArray } from "../as-array.js";
import { type CallbackArguments, callbackIn, isPresent } from "../callbacks.js";
import type { List } from "../list.js";

// Array's own methods, with their meaning and their signatures, written out because V8 runs inherited
// ones slowly. spec/fast-paths/list.spec.ts holds each to the original.

export function forEach<T>(this: List<T>, ...args: CallbackArguments<T>): void {
  const callback = callbackIn(args);
  if (!callback) return callInherited(this, "forEach", args);
  for (let at = 0, { length } = this; at < length; at++) {
    const item = this[at];
    if (isPresent(item, at, this)) callback(item, at, this);
  }
}

export function some<T>(this: List<T>, ...args: CallbackArguments<T>): boolean {
  const callback = callbackIn(args);
  if (!callback) return callInherited(this, "some", args);
  for (let at = 0, { length } = this; at < length; at++) {
    const item = this[at];
    if (isPresent(item, at, this) && callback(item, at, this)) return true;
  }
  return false;
}

export function every<T>(this: List<T>, ...args: CallbackArguments<T>): boolean {
  const callback = callbackIn(args);
  if (!callback) return callInherited(this, "every", args);
  for (let at = 0, { length } = this; at < length; at++) {
    const item = this[at];
    if (isPresent(item, at, this) && !callback(item, at, this)) return false;
  }
  return true;
}

export function findLast<T>(this: List<T>, ...args: CallbackArguments<T>): T | undefined {
  const callback = callbackIn(args);
  if (!callback) return callInherited(this, "findLast", args);
  for (let at = this.length - 1; at >= 0; at--) {
    const item = this[at];
    if (callback(item, at, this)) return item;
  }
  return undefined;
}

export function findLastIndex<T>(this: List<T>, ...args: CallbackArguments<T>): number {
  const callback = callbackIn(args);
  if (!callback) return callInherited(this, "findLastIndex", args);
  for (let at = this.length - 1; at >= 0; at--) if (callback(this[at], at, this)) return at;
  return -1;
}

export function lastIndexOf<T>(this: List<T>, ...args: [value: T, start?: number]): number {
  return (isObject(args[1]) ? callInherited : readAsArray)(this, "lastIndexOf", args);
}

export function unshift<T>(this: List<T>, ...items: T[]): number {
  return changeAsArray(this, "unshift", items);
}
