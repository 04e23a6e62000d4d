import { Least } from "../algorithms/extremes.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Comparator } from "../signatures/common.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { orderFrom } from "../values/order.js";
import { OPTIONAL } from "./shared/arguments.js";
import { BlockGives, query } from "./shared/method.js";
import { hasCount, sorted } from "./shared/sorted.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Finds the smallest element, or `undefined` if there is none. With a count, it returns that
     * many, smallest first. A comparator can set the order. To compare by a field, use `minBy`.
     * @throws ArgumentError if two of them have no order.
     * @example
     * from([3, 1, 2]).min(); // => 1
     * from([3, 1, 2]).min(2); // => [1, 2]
     */
    min(): Gives<F, T | undefined>;
    min(comparator: Comparator<T>): Gives<F, T | undefined>;
    min(count: number): Gives<F, List<T>>;
    min(count: number, comparator: Comparator<T>): Gives<F, List<T>>;
  }
}

const findLeast = fold<Least>({
  loop(items, source, _, least) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        least.offer(element, element);
      }
    } else {
      for (const element of source) least.offer(element, element);
    }
    return least;
  },
  finish: (least) => least.element,
});

export const min = query(
  (input, comparator, args) =>
    hasCount(args)
      ? sorted(input, undefined, orderFrom(comparator), toCount(args[0]))
      : findLeast(input, undefined, new Least(orderFrom(comparator))),
  { takes: OPTIONAL, answer: BlockGives.Comparison, yieldsTwo: true },
);
