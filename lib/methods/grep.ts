import type { List } from "../collections/list/list.js";
import { type Pass, passOf } from "../pass/pass.js";
import { mapping, selecting } from "../pass/stage.js";
import type { Flavor, Gives, Heard, LazyOf, Predicate } from "../signatures/flavor.js";
import type { Matched, Passed, Pattern } from "../signatures/patterns.js";
import { matcherFor } from "../values/patterns.js";
import { mapAll } from "./map.js";
import { selectAll } from "./select.js";
import { PATTERN } from "./shared/arguments.js";
import { BlockGives, derivation, query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Keeps the elements that match a pattern: strings that a RegExp matches, instances of a class,
     * or values within a Range (see `matches`). A function after the pattern maps those that are
     * kept.
     * @example
     * from(["app.ts", "logo.png", "cli.ts"]).grep(/\.ts$/); // => ["app.ts", "cli.ts"]
     * from([1, "a", null]).grep(String); // => ["a"]
     * from(["ab", "cd"]).grep(/a/, (s) => s.toUpperCase()); // => ["AB"]
     */
    grep<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
    grep<P extends Pattern<T>>(pattern: P): Gives<F, List<Matched<T, P>>>;
    grep(predicate: Predicate<F, T>): Gives<F, List<T>>;
    grep<P extends Predicate<F, T>, U>(
      predicate: P,
      block: (element: Passed<T, P>) => U,
    ): Gives<F, List<Heard<F, U>>>;
    grep<P extends Pattern<T>, U>(
      pattern: P,
      block: (element: Matched<T, P>) => U,
    ): Gives<F, List<Heard<F, U>>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Keeps the elements that match a pattern, such as a RegExp or a class, lazily. A function
     * after the pattern maps them.
     * @example
     * range(1, Infinity).lazy().grep(range(5, 9)).first(2); // => [5, 6]
     */
    grep<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
    grep<P extends Pattern<T>>(pattern: P): LazyOf<F, Matched<T, P>>;
    grep(predicate: Predicate<F, T>): LazyOf<F, T>;
    grep<P extends Predicate<F, T>, U>(
      predicate: P,
      block: (element: Passed<T, P>) => U,
    ): LazyOf<F, Heard<F, U>>;
    grep<P extends Pattern<T>, U>(
      pattern: P,
      block: (element: Matched<T, P>) => U,
    ): LazyOf<F, Heard<F, U>>;
  }
}

function throughMatches(pass: Pass, pattern: unknown): Pass {
  return pass.through(selecting(matcherFor(pattern)));
}

export const grep = query(
  (input, block, [pattern]) =>
    block
      ? mapAll(throughMatches(passOf(input), pattern), block)
      : selectAll(input, matcherFor(pattern)),
  { takes: PATTERN, answer: BlockGives.Value },
);

export const lazyGrep = derivation(
  (pass, { block, args }) => throughMatches(pass, args[0]).through(mapping(block)),
  { takes: PATTERN, answer: BlockGives.Value },
);
