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
     * Tests whether every element passes, like JavaScript's `every`. It takes a function or a
     * pattern (see `matches`), and stops at the first element that fails. Without either, it tests
     * that no element is `false`, `null` or `undefined`. An empty collection passes.
     * @example
     * const tasks = from([
     *   { title: "Write", done: true },
     *   { title: "Ship", done: false },
     * ]);
     * tasks.all((task) => task.done); // => false
     * from([0, ""]).all(); // => true
     * from([1, "a"]).all(Number); // => false
     */
    all(): Gives<F, boolean>;
    all(predicate: Predicate<F, T>): Gives<F, boolean>;
    all(pattern: Pattern<T>): Gives<F, boolean>;
  }
}

const passesAll = fold<boolean>({
  loop(items, source, test) {
    if (items) {
      for (let at = 0; at < items.length; at++) if (!isTruthy(test(items[at]))) return false;
    } else {
      for (const element of source) if (!isTruthy(test(element))) return false;
    }
    return true;
  },
});

export const all = query((input, block, args) => passesAll(input, testFrom(block, args), true), {
  takes: OPTIONAL_PATTERN,
  needsEnd: never,
});
