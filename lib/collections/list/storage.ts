import { LONG } from "../../pass/makers.js";
import type { Block } from "../../values/kinds.js";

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

/** Fills `target` from `source`, holes and all. */
export function copied(target: unknown[], source: readonly unknown[], start = 0): unknown[] {
  for (let at = 0; at < target.length; at++) {
    const item = source[start + at];
    if (item !== undefined || start + at in source) target[at] = item;
    else Reflect.deleteProperty(target, at);
  }
  return target;
}

/** Turns a plain array that nobody else has seen into a List. */
export function adopted(array: unknown[]): unknown[] {
  if (array.length < LONG) return copied(blankList(array.length), array);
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
 * converted the arguments. An array that it gives is plain, unless the List is a proxy or frozen.
 */
export function natively(
  list: unknown[],
  name: string,
  args: unknown[],
  changes: boolean,
): unknown {
  const method = ARRAY_METHODS[name];
  const mayLend = list.length >= LONG;
  if ((mayLend || changes) && isFree(list)) {
    if (mayLend) return lending(list, method, args);
  } else if (changes) {
    return method.apply(list, args);
  }
  const plain = copied(new Array<unknown>(list.length), list);
  const result = method.apply(plain, args);
  if (changes) {
    list.length = plain.length;
    copied(list, plain);
  }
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
