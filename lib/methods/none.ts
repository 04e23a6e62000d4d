import { fold } from "../pass/fold.js";
import type { Flavor, Gives, Predicate } from "../signatures/flavor.js";
import type { Pattern } from "../signatures/patterns.js";
import { anyPasses } from "./any.js";
import { OPTIONAL_PATTERN } from "./shared/arguments.js";
import { never, query } from "./shared/method.js";
import { testFrom } from "./shared/searching.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Tests that no element passes a function or matches a pattern. It is the opposite of `any`,
     * and stops at the first element that passes.
     * @example
     * from([1, 9]).none(range(2, 8)); // => true
     */
    none(): Gives<F, boolean>;
    none(predicate: Predicate<F, T>): Gives<F, boolean>;
    none(pattern: Pattern<T>): Gives<F, boolean>;
  }
}

const findNone = fold({ loop: anyPasses, finish: (isFound) => !isFound });

export const none = query((input, block, args) => findNone(input, testFrom(block, args), false), {
  takes: OPTIONAL_PATTERN,
  needsEnd: never,
});
