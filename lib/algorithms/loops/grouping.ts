import { type Block, isArray } from "../../values/kinds.js";
import { Groups, Tally } from "../buckets.js";
import { listOf, make } from "../makers.js";

export function groupLoop(source: Iterable<unknown>, block: Block): Map<unknown, unknown> {
  const groups = new Groups();
  if (!isArray(source)) {
    for (const element of source) groups.add(element, block(element));
    return groups.result();
  }
  for (let at = 0; at < source.length; at++) {
    const element = source[at];
    groups.add(element, block(element));
  }
  return groups.result();
}

export function tallyLoop(source: Iterable<unknown>): Map<unknown, unknown> {
  const tally = new Tally();
  if (isArray(source)) for (let at = 0; at < source.length; at++) tally.add(source[at]);
  else for (const element of source) tally.add(element);
  return tally.result();
}

/** What `eachSlice(width)` yields, or else what `eachCons(width)` does. */
export function partsLoop(source: Iterable<unknown>, width: number, isSlicing: boolean): unknown[] {
  const items = isArray(source) ? source : gathered(source);
  const { length } = items;
  const count = isSlicing ? Math.ceil(length / width) : Math.max(length - width + 1, 0);
  const parts = make.list(count);
  for (let at = 0; at < count; at++) {
    const start = isSlicing ? at * width : at;
    parts[at] = listOf(items, start, Math.min(start + width, length));
  }
  return parts;
}

// Twice as fast as spreading a generator.
function gathered(source: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const element of source) items.push(element);
  return items;
}
