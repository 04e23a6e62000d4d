import { Greatest } from "../algorithms/extremes.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { naturalOrder, reverseOrder } from "../values/order.js";
import { OPTIONAL } from "./shared/arguments.js";
import { blockQuery } from "./shared/method.js";
import { hasCount, sorted } from "./shared/sorted.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * The element with the greatest answer of the block, or the `count` with the greatest.
     * @throws ArgumentError if two of them have no order.
     * @example
     * from(["aa", "b", "ccc"]).maxBy(2, (s) => s.length); // => ["ccc", "aa"]
     */
    maxBy(): Walk<F, T, T | undefined>;
    maxBy(keyOf: (element: T) => unknown): Gives<F, T | undefined>;
    maxBy(count: number): Walk<F, T, List<T>>;
    maxBy(count: number, keyOf: (element: T) => unknown): Gives<F, List<T>>;
  }
}

const findGreatestBy = fold<Greatest>({
  loop(items, source, keyOf, best) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        best.offer(element, keyOf(element));
      }
    } else {
      for (const element of source) best.offer(element, keyOf(element));
    }
    return best;
  },
  finish: (best) => best.element,
});

export const maxBy = blockQuery(
  (input, keyOf, args) =>
    hasCount(args)
      ? sorted(input, keyOf, reverseOrder, toCount(args[0]))
      : findGreatestBy(input, keyOf, new Greatest(naturalOrder)),
  { takes: OPTIONAL },
);
