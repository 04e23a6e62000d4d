import type { Arguments, Method } from "../../methods/shared/method.js";
import { yieldEach } from "../../pass/visit.js";
import type { Block } from "../../values/guards.js";
import type { Call } from "../call.js";
import type { Driver } from "../protocol.js";

// What the kinds that yield have in common.

/** A method that decides whether its enumerator is lazy gives one even with a block. */
export function runsWithBlock(method: Method, _: Arguments, block: Block | undefined): boolean {
  return block !== undefined && method.isLazy === undefined;
}

export function yieldElements(call: Call, block: Block | undefined, driver: Driver): unknown {
  const visit = block as Block;
  const spread: Block = call.yieldsTwo ? (pair) => visit(...(pair as unknown[])) : visit;
  return yieldEach(call.forDriver(call.elements(), driver), spread);
}
