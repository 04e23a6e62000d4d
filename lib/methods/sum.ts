import { RunningSum } from "../algorithms/running-sum.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives, Heard, Holding, Says, Yielding } from "../signatures/flavor.js";
import type { Addable, Folded, StartOfSum } from "../signatures/operators.js";
import type { Block } from "../values/guards.js";
import { OPTIONAL } from "./shared/arguments.js";
import { query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Adds up the elements, or the numbers that the function returns for them. It starts from
     * `start`, or else from 0, and corrects for rounding errors. Where there may be no bigints to
     * add, write `sum(0n)`.
     * @example
     * const cart = from([
     *   { price: 4, quantity: 2 },
     *   { price: 10, quantity: 1 },
     * ]);
     * cart.sum((line) => line.price * line.quantity); // => 18
     * from([0.1, 0.2, 0.3]).sum(); // => 0.6
     * from(["a", "bb"]).sum((word) => word.length); // => 3
     * from([[1], [2]]).sum([]); // => [1, 2]
     */
    sum(this: Yielding<F, number>): Gives<F, number>;
    sum(this: Yielding<F, bigint>): Gives<F, bigint>;
    sum(this: Yielding<F, number | bigint>): Gives<F, number | bigint>;
    /** No call fits this. The compiler reports only the last overload that it tried, and so shows the advice. */
    sum(
      this: "a collection of numbers: to add up other values, pass a block or a start value" &
        Holding<F, never>,
    ): unknown;
    sum(block: (element: T) => Says<F, number>): Gives<F, number>;
    sum(start: number, block: (element: T) => Says<F, number>): Gives<F, number>;
    sum(this: Yielding<F, number>, start: number): Gives<F, number>;
    sum<U extends Says<F, number | bigint>>(
      block: (element: T) => U,
    ): Gives<F, Folded<number, Heard<F, U>>>;
    sum<Start>(start: StartOfSum<Start, T>): Gives<F, Folded<Start, T>>;
    sum<Start, U>(
      start: Start,
      block: (element: T) => U & Addable<Start, Heard<F, U>>,
    ): Gives<F, Folded<Start, Heard<F, U>>>;
  }
}

const addUp = fold<RunningSum, Block | undefined>({
  loop(items, source, block, sum) {
    if (!items) {
      for (const element of source) sum.add(block === undefined ? element : block(element));
    } else if (block) {
      for (let at = 0; at < items.length; at++) sum.add(block(items[at]));
    } else {
      for (let at = sum.addNumbers(items); at < items.length; at++) sum.add(items[at]);
    }
    return sum;
  },
  finish: (sum) => sum.total(),
});

export const sum = query(
  (input, block, args) => addUp(input, block, new RunningSum(args.length > 0 ? args[0] : 0)),
  { takes: OPTIONAL },
);
