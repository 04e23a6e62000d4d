import { listOf, LONG_ARRAY } from "../../algorithms/results.js";
import { type Block, isObject } from "../../values/guards.js";
import type { List } from "./list.js";
import type { Span } from "./positions.js";
import { converted, isConstructed, overwrite } from "./storage.js";

// V8 keeps its fast paths for arrays whose prototype is Array's own. Inherited, Array's methods take
// from five to a thousand times as long on a List. This file gets a List onto those paths.

const ARRAY_METHODS = Array.prototype as unknown as Record<string, Block>;

/** Calls one of Array's methods as if the List had inherited it. */
export function callInherited<Result>(list: unknown[], name: string, args: unknown[]): Result {
  return ARRAY_METHODS[name].apply(list, args) as Result;
}

// For the next two, no user's code may run meanwhile, so the caller has to have converted the
// arguments. An array that they give may be plain, or a List already.

/** Runs a method of Array's that changes nothing, at an Array's speed. */
export function readAsArray<Result>(list: unknown[], name: string, args: unknown[]): Result {
  if (list.length >= LONG_ARRAY && isUnobserved(list)) {
    return callWithArrayPrototype(list, name, args);
  }
  return callInherited(plainCopyOf(list) ?? list, name, args);
}

/** Runs a method of Array's that changes the List, at an Array's speed. */
export function changeAsArray<Result, T>(list: List<T>, name: string, args: unknown[]): Result {
  if (!isUnobserved(list)) return callInherited(list, name, args);
  if (list.length >= LONG_ARRAY) return callWithArrayPrototype(list, name, args);
  const plain = plainCopyOf(list);
  const result = callInherited<Result>(plain ?? list, name, args);
  if (plain) overwrite(list, plain);
  return result;
}

/** Removes a part of a List, and gives it. */
export function cutOut<T>(list: List<T>, [start, end]: Span): List<T> {
  const part = listOf(list, start, end);
  if (end === list.length) list.length = start;
  else changeAsArray(list, "splice", [start, end - start]);
  return part;
}

/** An object as a position would run its `valueOf` in the middle of the call. */
export function arePlainPositions(args: unknown[]): boolean {
  return !isObject(args[0]) && !isObject(args[1]);
}

/** Whether a List can be changed behind its own back: neither a proxy nor frozen. */
function isUnobserved(list: unknown[]): boolean {
  return (isConstructed(list) || converted.has(list)) && Object.isExtensible(list);
}

/** A List as a plain array, unless it has holes. */
function plainCopyOf<T>(list: T[]): T[] | undefined {
  const { length } = list;
  const plain = new Array<T>(length);
  for (let at = 0; at < length; at++) {
    const item = list[at];
    if (item === undefined && !(at in list)) return undefined;
    plain[at] = item;
  }
  return plain;
}

function callWithArrayPrototype<Result>(list: unknown[], name: string, args: unknown[]): Result {
  const prototype = Object.getPrototypeOf(list) as object;
  Object.setPrototypeOf(list, Array.prototype);
  try {
    return callInherited(list, name, args);
  } finally {
    Object.setPrototypeOf(list, prototype);
  }
}

/** A plain copy in which holes have become nil, as JS's copying methods start from. */
export function denseCopyOf<T>(list: List<T>): T[] {
  return [...readAsArray<T[]>(list, "slice", [])];
}
