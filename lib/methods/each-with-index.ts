import { SecondValue } from "../pass/second-value.js";
import type { Flavor, Gives, PairWalk } from "../signatures/flavor.js";
import { FORWARDED, NONE } from "./shared/arguments.js";
import { relay, variant } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Yields each element with its position. Further down a chain, the two come as a pair.
     * @example
     * from(["a", "b"]).eachWithIndex().map(([s, i]) => s + i); // => ["a0", "b1"]
     */
    eachWithIndex(): PairWalk<F, T, number>;
    eachWithIndex(block: (element: T, index: number) => unknown): Gives<F, this>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Lazily, each element with its position. With a block it runs at once, as Ruby does.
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
