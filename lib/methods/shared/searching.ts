import { equals } from "../../values/equality.js";
import type { Block } from "../../values/guards.js";
import { matcherFor } from "../../values/patterns.js";
import type { Arguments } from "./method.js";

/** The test of `all`, `any`, `none` and `one`: a pattern, else the block, else the element itself. */
export function testFrom(block: Block | undefined, args: Arguments): Block {
  if (args.length > 0) return matcherFor(args[0]);
  return block ?? elementItself;
}

const elementItself: Block = (element) => element;

/**
 * The first position from `start` on whose item equals the value, or else the length. It passes over
 * numbers and strings that plainly differ at nearly the speed of `indexOf`, which itself would miss
 * `1n` for `1`, and any object with `equals`.
 */
export function nextEqual(items: readonly unknown[], value: unknown, start: number): number {
  for (let at = start; ; at++) {
    if (typeof value === "string") {
      while (at < items.length && typeof items[at] === "string" && items[at] !== value) at++;
    } else if (typeof value === "number" && !Number.isNaN(value)) {
      while (at < items.length && typeof items[at] === "number" && items[at] !== value) at++;
    }
    if (at >= items.length || equals(items[at], value)) return at;
  }
}
