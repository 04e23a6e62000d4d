import { dispatch } from "../../calls/dispatch.js";
import { takeBlock } from "../../methods/shared/arguments.js";
import { type CallView, itself, origin } from "../../methods/shared/method.js";
import { noMethod } from "../../values/conversion.js";
import { isInteger } from "../../values/guards.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import { runtime } from "../runtime.js";
import { progression } from "./elements.js";

const timesOf = ({ receiver }: CallView): number => Math.max(Number(receiver), 0);

const counting = origin(
  (call) => progression({ begin: call.receiver, end: undefined }, 0, 1, timesOf(call)),
  { result: itself, size: timesOf },
);

/**
 * Repeats something `count` times: it calls the function with 0, 1 and so on, and returns `count`.
 * Without a function it returns an Enumerator, so `times(n).map(f)` builds a List.
 * @param count How many times. It must be a whole number.
 * @param block Gets the index of each round.
 * @example
 * times(3).map((n) => n * 2); // => [0, 2, 4]
 */
export function times(count: number): Enumerator<number, number>;
export function times(count: number, block: (index: number) => unknown): number;
export function times(count: unknown, ...args: unknown[]): unknown {
  if (!isInteger(count)) throw noMethod(count, "times");
  return dispatch(runtime, "times", counting, count, args, takeBlock(args));
}
