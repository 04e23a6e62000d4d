import type { Arguments, Method } from "../../methods/shared/method.js";
import type { Input, Pass } from "../../pass/pass.js";
import type { Block } from "../../values/guards.js";
import type { Call } from "../call.js";
import type { Driver, Runtime } from "../protocol.js";

/** Makes a call whose arguments are known to be right. */
export type Entry = (receiver: unknown, block: Block | undefined, args: Arguments) => unknown;

/** The same for a call that runs at once, on elements that are at hand. */
export type Direct = (
  input: Input,
  block: Block | undefined,
  args: Arguments,
  receiver: unknown,
) => unknown;

/** All that a kind of method does when it is called. Each kind has a file beside this one. */
export interface Behaviour<Described extends Method = Method> {
  /** Whether a call gives a result, and not an enumerator. */
  runsAtOnce(this: void, method: Described, args: Arguments, block: Block | undefined): boolean;
  /** The method as one that `each(block)` on its enumerator can run, if that takes a change. */
  waitingForBlock?(
    method: Described,
    run: (receiver: unknown, args: Arguments, block?: Block) => unknown,
  ): Method;
  /** Its enumerator keeps the block, and hands neither arguments nor `rewind` on to its receiver. */
  readonly isSelfContained?: true;
  /** It hands its block on to the call of its receiver, where that is an enumerator. */
  readonly handsBlockOn?: true;
  /** Runs a call with a block. Gives what `result` takes, or for a driver that waits, perhaps a DeferredFold. */
  outcome(call: Call<Described>, block: Block | undefined, driver: Driver): unknown;
  /** A pass whose stages so far give what a call yields. */
  elements(call: Call<Described>): Pass;
  /** What a call returns, given the value of its fold, or what its source returned. */
  result(call: Call<Described>, outcome: unknown): unknown;
  /** The same as `outcome` and `result` for the commonest calls, without a Call, which costs as much as ten elements. */
  direct?(method: Described, runtime: Runtime): Direct | undefined;
  /** The same where the elements are not at hand, as those of an enumerator or a Range are not. */
  entry?(method: Described, runtime: Runtime, name: string): Entry | undefined;
}
