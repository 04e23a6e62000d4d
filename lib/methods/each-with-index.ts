import { SecondValue } from "../pass/second-value.js";
import type { Flavor, Gives, PairWalk } from "../signatures/flavor.js";
import { FORWARDED, NONE } from "./shared/arguments.js";
import { relay, variant } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Calls the function with each element and its index, counting from 0. Without a function it
     * returns an Enumerator of `[element, index]` pairs. To count from another number, use
     * `withIndex`.
     * @example
     * from(["a", "b"]).eachWithIndex().map(([s, i]) => s + i); // => ["a0", "b1"]
     */
    eachWithIndex(): PairWalk<F, T, number>;
    eachWithIndex(block: (element: T, index: number) => unknown): Gives<F, this>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Pairs each element with its index, lazily. Given a function, it runs the whole chain at once.
     * @example
     * range(1, Infinity).lazy().eachWithIndex().first(); // => [1, 0]
     */
    eachWithIndex(): PairWalk<F, T, number>;
    eachWithIndex(block: (element: T, index: number) => unknown): Gives<F, unknown>;
  }
}

export const eachWithIndex = relay(() => SecondValue.index(0), {
  takes: FORWARDED,
  yieldsTwo: true,
});

/** An Enumerator's hands no arguments on to `each`. */
export const enumeratorEachWithIndex = variant(eachWithIndex, { takes: NONE });
