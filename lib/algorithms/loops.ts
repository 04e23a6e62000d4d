import { type Block, isArray, isTruthy } from "../values/kinds.js";
import { compensated, roundingError } from "./folding.js";
import { append, listOf, make } from "./makers.js";
import { operatorNamed } from "./operators.js";

// Methods so cheap that the general machinery would be most of their cost. Each loop stands for a
// row of the benchmark, and spec/fast-paths.spec.ts holds it to the general form. An array and an
// iterator get a loop each, because engines optimise a loop for what it has seen.

export function injectLoop(source: Iterable<unknown>, start: unknown, block: Block): unknown {
  let memo = start;
  if (isArray(source)) for (let at = 0; at < source.length; at++) memo = block(memo, source[at]);
  else for (const element of source) memo = block(memo, element);
  return memo;
}

export function addLoop(source: Iterable<unknown>, start: number): unknown {
  if (isArray(source)) {
    let total = start;
    let at = 0;
    for (let element; at < source.length && typeof (element = source[at]) === "number"; at++)
      total += element;
    if (at === source.length) return total;
  }
  const add = operatorNamed("+");
  let memo: unknown = start;
  for (const element of source) {
    const areIntegers = Number.isInteger(memo) && Number.isInteger(element);
    memo = areIntegers ? (memo as number) + (element as number) : add(memo, element);
  }
  return memo;
}

/** Gives `undefined` unless all of the elements are numbers. */
export function sumLoop(items: unknown[]): number | undefined {
  let total = 0;
  let error = 0;
  for (let at = 0; at < items.length; at++) {
    const element = items[at];
    if (typeof element !== "number") return undefined;
    error += roundingError(total, element);
    total += element;
  }
  return compensated(total, error);
}

/** With an offset, the block gets an index too. */
export function mapLoop(source: Iterable<unknown>, block: Block, offset?: number): unknown[] {
  if (!isArray(source)) {
    const list = make.list(0);
    for (const element of source)
      append(list, offset === undefined ? block(element) : block(element, offset + list.length));
    return list;
  }
  const list = make.list(source.length);
  let at = 0;
  for (; at < source.length; at++)
    list[at] = offset === undefined ? block(source[at]) : block(source[at], offset + at);
  // The block may have shortened the source.
  if (list.length > at) list.length = at;
  return list;
}

export function selectLoop(source: Iterable<unknown>, block: Block): unknown[] {
  const list = make.list(0);
  if (!isArray(source)) {
    for (const element of source) if (isTruthy(block(element))) append(list, element);
    return list;
  }
  for (let at = 0; at < source.length; at++) {
    const element = source[at];
    if (isTruthy(block(element))) append(list, element);
  }
  return list;
}

export function findLoop(source: Iterable<unknown>, block: Block): unknown {
  if (!isArray(source)) {
    for (const element of source) if (isTruthy(block(element))) return element;
    return undefined;
  }
  for (let at = 0; at < source.length; at++) {
    const element = source[at];
    if (isTruthy(block(element))) return element;
  }
  return undefined;
}

/** Every `width` neighbours, starting `stride` apart. Only slices may be short at the end. */
export function partsLoop(items: unknown[], width: number, isSlicing: boolean): unknown[] {
  const { length } = items;
  const count = isSlicing ? Math.ceil(length / width) : Math.max(length - width + 1, 0);
  const parts = make.list(count);
  for (let at = 0; at < count; at++) {
    const start = isSlicing ? at * width : at;
    parts[at] = listOf(items, start, Math.min(start + width, length));
  }
  return parts;
}
