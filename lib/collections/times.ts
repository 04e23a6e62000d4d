import type { Call, Method } from "../algorithms/method.js";
import { progression } from "../algorithms/range-walks.js";
import { dispatch, takeBlock } from "../engine/dispatch.js";
import { noMethod } from "../values/conversion.js";
import { inKindOf } from "../values/interval.js";
import { isInteger } from "../values/kinds.js";
import type { Enumerator } from "./enumerator.js";
import { runtime } from "./runtime.js";

const countOf = ({ receiver }: Call): number => Math.max(Number(receiver), 0);

const counting: Method = {
  open: (call) => progression(inKindOf(call.receiver, 0n), 1, countOf(call)),
  result: ({ receiver }) => receiver,
  size: countOf,
};

/**
 * Ruby's `count.times`: calls the block with 0, 1, and so on, and gives `count`.
 * @example
 * times(3).map((n) => n * 2); // => [0, 2, 4]
 */
export function times(count: number): Enumerator<number, number>;
export function times(count: number, block: (index: number) => unknown): number;
export function times(count: unknown, ...args: unknown[]): unknown {
  if (!isInteger(count)) throw noMethod(count, "times");
  return dispatch(runtime, "times", counting, count, args, takeBlock(args));
}
