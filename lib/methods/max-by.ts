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
     * Finds the element with the largest key, which the function returns. With a count first, it
     * returns the top elements, largest first. Of those that tie, the earlier wins. An empty
     * collection gives `undefined`.
     * @throws ArgumentError if two of them have no order.
     * @example
     * const players = from([
     *   { name: "Ada", score: 7 },
     *   { name: "Lin", score: 9 },
     *   { name: "Bo", score: 4 },
     * ]);
     * players.maxBy((player) => player.score)?.name; // => "Lin"
     * players.maxBy(2, (player) => player.score).map((player) => player.name); // => ["Lin", "Ada"]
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
