import { LeastAndGreatest } from "../algorithms/extremes.js";
import { fold } from "../pass/fold.js";
import type { Tuple } from "../signatures/common.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { naturalOrder } from "../values/order.js";
import { blockQuery } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Finds the elements with the smallest and the largest key in one pass, as `[min, max]`. The
     * function returns the key.
     * @throws ArgumentError if two of them have no order.
     * @example
     * from(["aa", "b", "ccc"]).minmaxBy((s) => s.length); // => ["b", "ccc"]
     */
    minmaxBy(): Walk<F, T, Tuple<[T | undefined, T | undefined]>>;
    minmaxBy(keyOf: (element: T) => unknown): Gives<F, Tuple<[T | undefined, T | undefined]>>;
  }
}

const findBothBy = fold<LeastAndGreatest>({
  loop(items, source, keyOf, ends) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        ends.offer(element, keyOf(element));
      }
    } else {
      for (const element of source) ends.offer(element, keyOf(element));
    }
    return ends;
  },
  finish: (ends) => ends.both(),
});

export const minmaxBy = blockQuery((input, keyOf) =>
  findBothBy(input, keyOf, new LeastAndGreatest(naturalOrder)),
);
