import { Least } from "../algorithms/extremes.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { naturalOrder } from "../values/order.js";
import { OPTIONAL } from "./shared/arguments.js";
import { blockQuery } from "./shared/method.js";
import { hasCount, sorted } from "./shared/sorted.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Finds the element with the smallest key, which the function returns. With a count first, it
     * returns that many, smallest first. Of those that tie, the earlier wins. An empty collection
     * gives `undefined`.
     * @throws ArgumentError if two of them have no order.
     * @example
     * const offers = from([{ shop: "A", price: 12 }, { shop: "B", price: 9 }]);
     * offers.minBy((offer) => offer.price)?.shop; // => "B"
     * from(["aa", "b", "c"]).minBy((s) => s.length); // => "b"
     */
    minBy(): Walk<F, T, T | undefined>;
    minBy(keyOf: (element: T) => unknown): Gives<F, T | undefined>;
    minBy(count: number): Walk<F, T, List<T>>;
    minBy(count: number, keyOf: (element: T) => unknown): Gives<F, List<T>>;
  }
}

const findLeastBy = fold<Least>({
  loop(items, source, keyOf, least) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        least.offer(element, keyOf(element));
      }
    } else {
      for (const element of source) least.offer(element, keyOf(element));
    }
    return least;
  },
  finish: (least) => least.element,
});

export const minBy = blockQuery(
  (input, keyOf, args) =>
    hasCount(args)
      ? sorted(input, keyOf, naturalOrder, toCount(args[0]))
      : findLeastBy(input, keyOf, new Least(naturalOrder)),
  { takes: OPTIONAL },
);
