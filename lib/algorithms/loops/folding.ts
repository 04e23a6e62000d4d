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
