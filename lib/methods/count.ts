import type { Sought } from "../signatures/common.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives, Predicate } from "../signatures/flavor.js";
import { equals } from "../values/equality.js";
import { type Block, isTruthy } from "../values/guards.js";
import { OPTIONAL } from "./shared/arguments.js";
import { query } from "./shared/method.js";
import { nextEqual } from "./shared/searching.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Counts the elements. With a function, it counts those that pass it, and with a value, those
     * that equal it. To count each different element, use `tally`.
     * @example
     * const orders = from([{ total: 30 }, { total: 120 }, { total: 250 }]);
     * orders.count((order) => order.total > 100); // => 2
     * from([1, 2, 2]).count(); // => 3
     * from([1, 2, 2]).count(2); // => 2
     * from([1, 2, 2]).count((n) => n < 2); // => 1
     */
    count(): Gives<F, number>;
    count(predicate: Predicate<F, T>): Gives<F, number>;
    count(value: Sought<T> | null | undefined): Gives<F, number>;
  }
}

const countAccepted = fold<number, Block | undefined>({
  loop(items, source, test, start) {
    let count = start;
    if (!items) {
      for (const element of source) if (test === undefined || isTruthy(test(element))) count++;
    } else if (test) {
      for (let at = 0; at < items.length; at++) if (isTruthy(test(items[at]))) count++;
    } else {
      count += items.length;
    }
    return count;
  },
});

const countEqual = fold<{ readonly value: unknown; readonly count: number }>({
  loop(items, source, _, { value, count: start }) {
    let count = start;
    if (items) {
      let at = nextEqual(items, value, 0);
      for (; at < items.length; at = nextEqual(items, value, at + 1)) count++;
    } else {
      for (const element of source) if (equals(element, value)) count++;
    }
    return { value, count };
  },
  finish: ({ count }) => count,
});

export const count = query(
  (input, test, args) =>
    args.length > 0
      ? countEqual(input, undefined, { value: args[0], count: 0 })
      : countAccepted(input, test, 0),
  { takes: OPTIONAL },
);
