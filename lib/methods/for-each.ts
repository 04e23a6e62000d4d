import { callForEach } from "../pass/visit.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { toBlock } from "../values/conversion.js";
import { BlockGives, never, query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface ForEach<T, F extends Flavor> {
    /**
     * Calls the function with each element, for its side effects. It passes no index: for that, use
     * `eachWithIndex`. To stop early, use `for…of`.
     * @example
     * from([1]).forEach((n) => console.log(n)); // prints 1
     */
    forEach(block: (element: T) => unknown): Gives<F, void>;
  }
}

export const forEach = query((input, block) => callForEach(input, toBlock(block, "forEach")), {
  answer: BlockGives.Value,
  needsEnd: never,
});
