import type { Overreaches, Remaining } from "../signatures/patterns.js";
import { ListBuilder } from "../algorithms/list-builder.js";
import { pairOf } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Tuple } from "../signatures/common.js";
import type { Flavor, Gives, Predicate, Walk } from "../signatures/flavor.js";
import { isTruthy } from "../values/guards.js";
import { blockQuery } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Splits the elements in two Lists: those that pass the function, and the rest. For more than
     * two groups, use `groupBy`.
     * @example
     * const bills = from([
     *   { id: 1, paid: true },
     *   { id: 2, paid: false },
     *   { id: 3, paid: true },
     * ]);
     * const [paid, open] = bills.partition((bill) => bill.paid);
     * [paid.size, open.size]; // => [2, 1]
     * from([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
     */
    partition(): Walk<F, T, Blockless<"test", Tuple<[List<T>, List<T>]>>>;
    partition<S extends T, Element = T>(
      guard: ((element: T) => element is S) & Overreaches<Element, S>,
    ): Gives<F, Tuple<[List<S>, List<Remaining<Element, S>>]>>;
    partition<S extends T>(
      guard: (element: T) => element is S,
    ): Gives<F, Tuple<[List<S>, List<Exclude<T, S>>]>>;
    partition(predicate: Predicate<F, T>): Gives<F, Tuple<[List<T>, List<T>]>>;
  }
}

const split = fold<{ accepted: ListBuilder; refused: ListBuilder }>({
  loop(items, source, test, sides) {
    const { accepted, refused } = sides;
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        (isTruthy(test(element)) ? accepted : refused).add(element);
      }
    } else {
      for (const element of source) (isTruthy(test(element)) ? accepted : refused).add(element);
    }
    return sides;
  },
  finish: ({ accepted, refused }) => pairOf(accepted.list(), refused.list()),
});

export const partition = blockQuery((input, test) =>
  split(input, test, { accepted: new ListBuilder(), refused: new ListBuilder() }),
);
