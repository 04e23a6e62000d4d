import { fold, type FoldSteps } from "../pass/fold.js";
import type { Flavor, Gives, Predicate } from "../signatures/flavor.js";
import type { Pattern } from "../signatures/patterns.js";
import { isTruthy } from "../values/guards.js";
import { OPTIONAL_PATTERN } from "./shared/arguments.js";
import { never, query } from "./shared/method.js";
import { testFrom } from "./shared/searching.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Tests whether at least one element passes, like JavaScript's `some`. It takes a function or a
     * pattern (see `matches`), and stops at the first element that passes. Without either, it looks
     * for an element that is not `false`, `null` or `undefined`.
     * @example
     * const tasks = from([
     *   { title: "Write", done: true },
     *   { title: "Ship", done: false },
     * ]);
     * tasks.any((task) => task.done); // => true
     * from(["ab", "cd"]).any(/c/); // => true
     */
    any(): Gives<F, boolean>;
    any(predicate: Predicate<F, T>): Gives<F, boolean>;
    any(pattern: Pattern<T>): Gives<F, boolean>;
  }
}

export const anyPasses: FoldSteps<boolean>["loop"] = (items, source, test) => {
  if (items) {
    for (let at = 0; at < items.length; at++) if (isTruthy(test(items[at]))) return true;
  } else {
    for (const element of source) if (isTruthy(test(element))) return true;
  }
  return false;
};

const findAny = fold({ loop: anyPasses });

export const any = query((input, block, args) => findAny(input, testFrom(block, args), false), {
  takes: OPTIONAL_PATTERN,
  needsEnd: never,
});
