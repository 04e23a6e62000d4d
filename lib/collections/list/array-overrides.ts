import { ListBuilder } from "../../algorithms/list-builder.js";
import { LONG_ARRAY } from "../../algorithms/results.js";
import type { Member } from "../../calls/members.js";
import { type Block, isArray, isFunction, isObject } from "../../values/guards.js";
import {
  ARRAY_METHODS,
  blankList,
  callAsArray,
  copied,
  ListClass,
  listFromFresh,
} from "./storage.js";

// Array's own methods, with their meaning. Inherited, they would take from five to a thousand times
// as long on a List. spec/list.spec.ts holds each to the original.

type Own = (list: unknown[], args: unknown[], name: string) => unknown;

/** Leaves to the original every call that `own` is not made for. */
function replacing(
  names: string,
  own: Own,
  isFit: (list: unknown[], args: unknown[]) => boolean,
): Record<string, Member> {
  const members: Record<string, Member> = {};
  for (const name of names.split(" ")) {
    Object.assign(members, {
      [name](this: unknown[], ...args: unknown[]): unknown {
        return isFit(this, args) ? own(this, args, name) : ARRAY_METHODS[name].apply(this, args);
      },
    });
  }
  return members;
}

const hasCallback = (_: unknown, args: unknown[]): boolean => isFunction(args[0]);

/** A subclass gets an instance of its own class, which only the original knows how to make. */
const isBare = (list: unknown[]): boolean => list.constructor === ListClass;

/** An object as a position would run its `valueOf` in the middle of the call. */
const hasPositions = (_: unknown, args: unknown[]): boolean =>
  !isObject(args[0]) && !isObject(args[1]);

const bound = (args: unknown[]): Block =>
  args[1] === undefined ? (args[0] as Block) : (args[0] as Block).bind(args[1]);

/** Gives the first position at which the callback's verdict is `wanted`, or else -1. */
function scan(list: unknown[], callback: Block, wanted: boolean | undefined): number {
  for (let at = 0, { length } = list; at < length; at++) {
    const item = list[at];
    if ((item !== undefined || at in list) && !!callback(item, at, list) === wanted) return at;
  }
  return -1;
}

function find(list: unknown[], args: unknown[], name: string): unknown {
  const [callback, step, givesIndex] = [
    bound(args),
    name.includes("Last") ? -1 : 1,
    name.endsWith("x"),
  ];
  for (let left = list.length, at = step > 0 ? 0 : left - 1; left > 0; left--, at += step) {
    const item = list[at];
    if (callback(item, at, list)) return givesIndex ? at : item;
  }
  return givesIndex ? -1 : undefined;
}

function reduce(list: unknown[], args: unknown[], name: string): unknown {
  const [callback, step] = [args[0] as Block, name === "reduce" ? 1 : -1];
  let [memo, hasMemo] = [args[1], args.length > 1];
  for (let left = list.length, at = step > 0 ? 0 : left - 1; left > 0; left--, at += step) {
    const item = list[at];
    if (item === undefined && !(at in list)) continue;
    memo = hasMemo ? callback(memo, item, at, list) : item;
    hasMemo = true;
  }
  // The original has the error for this.
  return hasMemo ? memo : ARRAY_METHODS[name].apply(list, args);
}

function map(list: unknown[], args: unknown[]): unknown[] {
  const [callback, { length }] = [bound(args), list];
  const mapped = blankList(length);
  for (let at = 0; at < length; at++) {
    const item = list[at];
    if (item !== undefined || at in list) mapped[at] = callback(item, at, list);
    else Reflect.deleteProperty(mapped, at);
  }
  return mapped;
}

function filter(list: unknown[], args: unknown[]): unknown[] {
  const [callback, kept] = [bound(args), new ListBuilder()];
  for (let at = 0, { length } = list; at < length; at++) {
    const item = list[at];
    if ((item !== undefined || at in list) && callback(item, at, list)) kept.add(item);
  }
  return kept.list();
}

function flatMap(list: unknown[], args: unknown[]): unknown[] {
  const [callback, flat] = [bound(args), new ListBuilder()];
  const add = (item: unknown): void => flat.add(item);
  const splice: Block = (item, at) => {
    const answer = callback(item, at, list);
    return isArray(answer) ? scan(answer, add, undefined) : add(answer);
  };
  scan(list, splice, undefined);
  return flat.list();
}

export function slice(list: unknown[], [start = 0, end = Infinity]: unknown[]): unknown[] {
  const position = (given: unknown): number => {
    const at = Math.trunc(given as number) || 0;
    return at < 0 ? Math.max(list.length + at, 0) : Math.min(at, list.length);
  };
  const [from, to] = [position(start), position(end)];
  if (to - from >= 2 * LONG_ARRAY) return reading(list, [from, to], "slice");
  return copied(list, from, Math.max(to - from, 0));
}

export function reading(list: unknown[], args: unknown[], name: string): unknown[] {
  return listFromFresh(callAsArray(list, name, args, false) as unknown[]);
}

/** A method that changes a copy, in which holes have become nil. */
function onCopy(change: (copy: unknown[], args: unknown[]) => unknown): Own {
  return (list, args) => {
    const copy = [...(callAsArray(list, "slice", [], false) as unknown[])];
    change(copy, args);
    return listFromFresh(copy);
  };
}

function assign(copy: unknown[], [index, value]: unknown[]): unknown {
  const at = Math.trunc(index as number) || 0;
  // The original has the error for this.
  if (at < -copy.length || at >= copy.length) return ARRAY_METHODS.with.call(copy, at);
  return (copy[at < 0 ? at + copy.length : at] = value);
}

function concat(list: unknown[], args: unknown[]): unknown[] {
  const plain = (part: unknown): unknown =>
    isArray(part) && isBare(part) ? callAsArray(part, "slice", [], false) : part;
  return listFromFresh(ARRAY_METHODS.concat.apply(plain(list), args.map(plain)) as unknown[]);
}

function changing(list: unknown[], args: unknown[], name: string): unknown {
  const result = callAsArray(list, name, args, true);
  if (name === "reverse") return list;
  return name === "splice" ? listFromFresh(result as unknown[]) : result;
}

const always = (): boolean => true;

export const inherited = {
  ...replacing("forEach", (list, args) => void scan(list, bound(args), undefined), hasCallback),
  ...replacing("some", (list, args) => scan(list, bound(args), true) >= 0, hasCallback),
  ...replacing("every", (list, args) => scan(list, bound(args), false) < 0, hasCallback),
  ...replacing("find findIndex findLast findLastIndex", find, hasCallback),
  ...replacing("reduce reduceRight", reduce, hasCallback),
  ...replacing("map", map, isBare),
  ...replacing("filter", filter, isBare),
  ...replacing("flatMap", flatMap, isBare),
  ...replacing("slice", slice, isBare),
  ...replacing("concat", concat, isBare),
  ...replacing("flat", reading, (list, args) => isBare(list) && hasPositions(list, args)),
  ...replacing(
    "toReversed",
    onCopy((copy) => copy.reverse()),
    always,
  ),
  ...replacing(
    "toSpliced",
    onCopy((copy, args) => ARRAY_METHODS.splice.apply(copy, args)),
    always,
  ),
  ...replacing("with", onCopy(assign), always),
  ...replacing(
    "lastIndexOf",
    (list, args, name) => callAsArray(list, name, args, false),
    (_, args) => !isObject(args[1]),
  ),
  ...replacing("shift unshift reverse", changing, always),
  ...replacing("splice", changing, (list, args) => isBare(list) && hasPositions(list, args)),
};
