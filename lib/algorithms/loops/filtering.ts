import { type Block, isArray, isTruthy } from "../../values/kinds.js";
import { append, make } from "../makers.js";

/** With an offset, the block gets an index too. */
export function mapLoop(source: Iterable<unknown>, block: Block, offset?: number): unknown[] {
  if (!isArray(source)) {
    const list = make.list(0);
    for (const element of source) {
      append(list, offset === undefined ? block(element) : block(element, offset + list.length));
    }
    return list;
  }
  const list = make.list(source.length);
  let at = 0;
  for (; at < source.length; at++) {
    list[at] = offset === undefined ? block(source[at]) : block(source[at], offset + at);
  }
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

export function uniqLoop(source: Iterable<unknown>): unknown[] {
  const plain = isArray(source) && plainUniq(source);
  if (plain) return plain;
  const list = make.list(0);
  const seen = make.set();
  for (const element of source) {
    if (seen.has(element)) continue;
    seen.add(element);
    append(list, element);
  }
  return list;
}

/** Gives `undefined` unless all of the elements are strings or numbers, which are keys as in JS. */
function plainUniq(items: unknown[]): unknown[] | undefined {
  // Among a few elements, looking back is cheaper than building a Set.
  const isShort = items.length <= 24;
  const candidates = isShort ? items : [...new Set(items)];
  const list = make.list(0);
  for (let at = 0; at < candidates.length; at++) {
    const item = candidates[at];
    if (typeof item !== "string" && (typeof item !== "number" || item !== item)) return undefined;
    if (!isShort || candidates.indexOf(item) === at) append(list, item);
  }
  return list;
}
