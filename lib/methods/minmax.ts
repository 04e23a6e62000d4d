import { LeastAndGreatest } from "../algorithms/extremes.js";
import { fold } from "../pass/fold.js";
import type { Comparator, Tuple } from "../signatures/common.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { orderFrom } from "../values/order.js";
import { BlockGives, query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Finds the smallest and the largest element in one pass, as `[min, max]`. Both are `undefined`
     * for an empty collection.
     * @throws ArgumentError if two of them have no order.
     * @example
     * from([3, 1, 2]).minmax(); // => [1, 3]
     */
    minmax(): Gives<F, Tuple<[T | undefined, T | undefined]>>;
    minmax(comparator: Comparator<T>): Gives<F, Tuple<[T | undefined, T | undefined]>>;
  }
}

const findBoth = fold<LeastAndGreatest>({
  loop(items, source, _, extremes) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        extremes.offer(element, element);
      }
    } else {
      for (const element of source) extremes.offer(element, element);
    }
    return extremes;
  },
  finish: (extremes) => extremes.both(),
});

export const minmax = query(
  (input, comparator) => findBoth(input, undefined, new LeastAndGreatest(orderFrom(comparator))),
  { answer: BlockGives.Comparison, yieldsTwo: true },
);
