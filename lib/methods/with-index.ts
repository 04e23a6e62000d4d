import { pairing, SecondValue } from "../pass/second-value.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Gives, LazyOf, PairWalk } from "../signatures/flavor.js";
import { toInteger } from "../values/conversion.js";
import type { Nil } from "../values/guards.js";
import { OPTIONAL } from "./shared/arguments.js";
import { type Arguments, BlockGives, derivation, relay, sameSize } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Calls the function with each element and a number that counts up from `offset`, or from 0.
     * Without a function it returns an Enumerator of `[element, index]` pairs.
     * @example
     * from(["a", "b"]).withIndex(1).toA(); // => [["a", 1], ["b", 2]]
     */
    withIndex(offset?: number | Nil): PairWalk<F, T, number>;
    withIndex(block: (element: T, index: number) => unknown): Gives<F, this>;
    withIndex(offset: number | Nil, block: (element: T, index: number) => unknown): Gives<F, this>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Pairs each element with a number that counts up from `offset`, lazily. Given a function, it
     * calls that with both, and passes the element on unchanged.
     * @example
     * range(1, Infinity).lazy().withIndex(10).first(2); // => [[1, 10], [2, 11]]
     */
    withIndex(offset?: number | Nil): PairWalk<F, T, number>;
    withIndex(block: (element: T, index: number) => unknown): LazyOf<F, T>;
    withIndex(offset: number | Nil, block: (element: T, index: number) => unknown): LazyOf<F, T>;
  }
}

function indexFrom(args: Arguments): SecondValue {
  const offset = args.length > 0 ? args[0] : 0;
  return SecondValue.index(typeof offset === "bigint" ? offset : toInteger(offset ?? 0));
}

export const withIndex = relay(indexFrom, { takes: OPTIONAL, yieldsTwo: true });

const passOn: Take = (element) => element;

/** On a Lazy the block only watches: the elements go on unchanged. */
export const lazyWithIndex = derivation(
  (pass, { block, args }) => {
    const index = indexFrom(args);
    if (!block) return pass.through(pairing(index));
    return pass.through(stage((element) => block(element, index.next()), passOn));
  },
  {
    takes: OPTIONAL,
    answer: BlockGives.Value,
    yieldsTwo: true,
    size: sameSize,
    isEndless: undefined,
  },
);
