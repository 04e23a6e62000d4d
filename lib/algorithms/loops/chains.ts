import { type Block, isTruthy } from "../../values/kinds.js";
import type { Pass } from "../driver.js";
import { injecting } from "../folding.js";
import { append, make } from "../makers.js";
import { isIndexed, push } from "../push.js";
import { collecting, SKIP, type Step, takeAnswer, takeIfTruthy } from "../step.js";

/** Whether a step only maps or selects, as those of most lazy chains do. */
function isSifting({ take, flush }: Step): boolean {
  return (take === takeAnswer || take === takeIfTruthy) && !flush;
}

/** What such steps make of one element, or `SKIP`. */
function sifted(steps: Step[], element: unknown): unknown {
  let value = element;
  for (let at = 0; at < steps.length; at++) {
    const { ask, take } = steps[at];
    const answer = ask === undefined ? value : ask(value);
    if (take === takeAnswer) value = answer;
    else if (!isTruthy(answer)) return SKIP;
  }
  return value;
}

export function injectThrough(pass: Pass, start: unknown, block: Block): unknown {
  const { steps } = pass;
  if (!steps.every(isSifting)) return push(pass.through([injecting(block, start)]));
  const source = pass.open();
  let memo = start;
  if (isIndexed(source)) {
    for (let at = 0; at < source.length; at++) {
      const value = sifted(steps, source[at]);
      if (value !== SKIP) memo = block(memo, value);
    }
    return memo;
  }
  for (const element of source as Iterable<unknown>) {
    const value = sifted(steps, element);
    if (value !== SKIP) memo = block(memo, value);
  }
  return memo;
}

/** `count` is at least one. */
export function firstThrough(pass: Pass, count: number): unknown {
  const { steps } = pass;
  if (!steps.every(isSifting)) return push(pass.through([collecting(count)]));
  const source = pass.open();
  const list = make.list(0);
  if (isIndexed(source)) {
    for (let at = 0; at < source.length && list.length < count; at++) {
      const value = sifted(steps, source[at]);
      if (value !== SKIP) append(list, value);
    }
    return list;
  }
  for (const element of source as Iterable<unknown>) {
    const value = sifted(steps, element);
    if (value !== SKIP) append(list, value);
    if (list.length === count) break;
  }
  return list;
}
