import { Greatest } from "../algorithms/extremes.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Comparator } from "../signatures/common.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { orderFrom, reversed } from "../values/order.js";
import { OPTIONAL } from "./shared/arguments.js";
import { BlockGives, query } from "./shared/method.js";
import { hasCount, sorted } from "./shared/sorted.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Finds the largest element, or `undefined` if there is none. With a count, it returns that
     * many, largest first. A comparator can set the order. To compare by a field, use `maxBy`.
     * @throws ArgumentError if two of them have no order.
     * @example
     * from([3, 1, 2]).max(2); // => [3, 2]
     * from(["b", "aa"]).max((a, b) => a.length - b.length); // => "aa"
     */
    max(): Gives<F, T | undefined>;
    max(comparator: Comparator<T>): Gives<F, T | undefined>;
    max(count: number): Gives<F, List<T>>;
    max(count: number, comparator: Comparator<T>): Gives<F, List<T>>;
  }
}

const findGreatest = fold<Greatest>({
  loop(items, source, _, greatest) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        greatest.offer(element, element);
      }
    } else {
      for (const element of source) greatest.offer(element, element);
    }
    return greatest;
  },
  finish: (greatest) => greatest.element,
});

export const max = query(
  (input, comparator, args) =>
    hasCount(args)
      ? sorted(input, undefined, reversed(orderFrom(comparator)), toCount(args[0]))
      : findGreatest(input, undefined, new Greatest(orderFrom(comparator))),
  { takes: OPTIONAL, answer: BlockGives.Comparison, yieldsTwo: true },
);
