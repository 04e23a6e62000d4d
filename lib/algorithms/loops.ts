import { type Block, isArray, isTruthy } from "../values/kinds.js";
import type { Pass } from "./driver.js";
import { compensated, roundingError, Sum } from "./folding.js";
import { append, listOf, make } from "./makers.js";
import { operatorNamed } from "./operators.js";
import { push } from "./push.js";
import { mapping } from "./step.js";

// Methods so cheap that the general machinery would be most of their cost. Each loop stands for a
// row of the benchmark, and spec/fast-paths.spec.ts holds it to the general form. An array and an
// iterator get a loop each, because engines optimise a loop for what it has seen.

export function injectLoop(source: Iterable<unknown>, start: unknown, block: Block): unknown {
  let memo = start;
  if (isArray(source)) for (let at = 0; at < source.length; at++) memo = block(memo, source[at]);
  else for (const element of source) memo = block(memo, element);
  return memo;
}

export function injectThrough(pass: Pass, start: unknown, block: Block): unknown {
  let memo = start;
  push(pass.through([mapping((element) => (memo = block(memo, element)))]));
  return memo;
}

export function addLoop(source: Iterable<unknown>, start: number): unknown {
  if (isArray(source)) {
    let total = +start;
    let at = 0;
    for (const { length } = source; at < length; at++) {
      const element = source[at];
      if (typeof element !== "number") break;
      total += element;
    }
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

export function sumLoop(source: Iterable<unknown>): unknown {
  if (isArray(source)) {
    let total = 0;
    let error = 0;
    let at = 0;
    for (const { length } = source; at < length; at++) {
      const element = source[at];
      if (typeof element !== "number") break;
      error += roundingError(total, element);
      total += element;
    }
    if (at === source.length) return compensated(total, error);
  }
  const sum = new Sum(0);
  for (const element of source) sum.add(element);
  return sum.total();
}

/** The `count` least numbers, or with a direction of -1 the greatest. `undefined` unless all are numbers. */
export function extremesLoop(
  items: unknown[],
  count: number,
  direction: number,
): unknown[] | undefined {
  const best = new Array<number>(Math.min(count, items.length));
  let filled = 0;
  let bar = NaN;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== "number" || item !== item) return undefined;
    if (item * direction >= bar) continue;
    let place = filled < count ? filled++ : count - 1;
    for (; place > 0 && best[place - 1] * direction > item * direction; place--)
      best[place] = best[place - 1];
    best[place] = item;
    if (filled === count) bar = best[count - 1] * direction;
  }
  return listOf(best);
}

/** Gives `undefined` unless all of the elements are strings or numbers, which are keys as in JS. */
export function uniqLoop(items: unknown[]): unknown[] | undefined {
  // Among a few elements, looking back is cheaper than building a Set.
  const isShort = items.length <= 24;
  const candidates = isShort ? items : [...new Set(items)];
  const list = make.list(0);
  for (let at = 0; at < candidates.length; at++) {
    const item = candidates[at];
    if (typeof item !== "string" && (typeof item !== "number" || Number.isNaN(item)))
      return undefined;
    if (!isShort || candidates.indexOf(item) === at) append(list, item);
  }
  return list;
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
