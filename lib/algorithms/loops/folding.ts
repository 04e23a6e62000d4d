import { type Block, isArray } from "../../values/kinds.js";
import { compensated, roundingError, Sum } from "../folding.js";
import { operatorNamed } from "../operators.js";

export function injectLoop(source: Iterable<unknown>, start: unknown, block: Block): unknown {
  let memo = start;
  if (isArray(source)) for (let at = 0; at < source.length; at++) memo = block(memo, source[at]);
  else for (const element of source) memo = block(memo, element);
  return memo;
}

export function addLoop(source: Iterable<unknown>, start: number): unknown {
  const total = isArray(source) ? addNumbers(source, start) : undefined;
  if (total !== undefined) return total;
  const add = operatorNamed("+");
  let memo: unknown = start;
  for (const element of source) {
    const areIntegers = Number.isInteger(memo) && Number.isInteger(element);
    memo = areIntegers ? (memo as number) + (element as number) : add(memo, element);
  }
  return memo;
}

export function sumLoop(source: Iterable<unknown>): unknown {
  const total = isArray(source) ? sumNumbers(source) : undefined;
  if (total !== undefined) return total;
  const sum = new Sum(0);
  for (const element of source) sum.add(element);
  return sum.total();
}

/** Gives `undefined` unless all of the items are numbers. */
function addNumbers(items: unknown[], start: number): number | undefined {
  let total = +start;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== "number") return undefined;
    total += item;
  }
  return total;
}

/** The same, with the rounding errors given back. */
function sumNumbers(items: unknown[]): number | undefined {
  let total = 0;
  let error = 0;
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== "number") return undefined;
    error += roundingError(total, item);
    total += item;
  }
  return compensated(total, error);
}
