import { SecondValue } from "../pass/second-value.js";
import type { Flavor, Gives, PairWalk } from "../signatures/flavor.js";
import { ANY_VALUE } from "./shared/arguments.js";
import { relay } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Yields each element with the memo, and gives the memo. Unlike `inject`, it ignores the block's
     * answer.
     * @example
     * from([1, 2]).eachWithObject([] as number[], (n, out) => out.unshift(n)); // => [2, 1]
     */
    eachWithObject<Memo>(memo: Memo): PairWalk<F, T, Memo, Memo>;
    eachWithObject<Memo>(memo: Memo, block: (element: T, memo: Memo) => unknown): Gives<F, Memo>;
  }
}

export const eachWithObject = relay((args) => SecondValue.memo(args[0]), {
  takes: ANY_VALUE,
  yieldsTwo: true,
  result: ({ args }) => args[0],
});
