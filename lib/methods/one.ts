import { fold } from "../pass/fold.js";
import type { Flavor, Gives, Predicate } from "../signatures/flavor.js";
import type { Pattern } from "../signatures/patterns.js";
import { isTruthy } from "../values/guards.js";
import { OPTIONAL_PATTERN } from "./shared/arguments.js";
import { never, query } from "./shared/method.js";
import { testFrom } from "./shared/searching.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Tests whether exactly one element passes a function or matches a pattern. It stops at the
     * second that does. To get the element, use `find`.
     * @example
     * from([1, 2, 3]).one((n) => n > 2); // => true
     */
    one(): Gives<F, boolean>;
    one(predicate: Predicate<F, T>): Gives<F, boolean>;
    one(pattern: Pattern<T>): Gives<F, boolean>;
  }
}

const countUpToTwo = fold<number>({
  loop(items, source, test, start) {
    let count = start;
    if (items) {
      for (let at = 0; at < items.length && count < 2; at++) if (isTruthy(test(items[at]))) count++;
    } else {
      for (const element of source) {
        if (isTruthy(test(element))) count++;
        if (count === 2) break;
      }
    }
    return count;
  },
  finish: (count) => count === 1,
});

export const one = query((input, block, args) => countUpToTwo(input, testFrom(block, args), 0), {
  takes: OPTIONAL_PATTERN,
  needsEnd: never,
});
