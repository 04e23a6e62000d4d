import type { List } from "../collections/list/list.js";
import { type Pass, passOf } from "../pass/pass.js";
import { mapping } from "../pass/stage.js";
import type { Flavor, Gives, Heard, LazyOf, Predicate } from "../signatures/flavor.js";
import type {
  Overreaches,
  Pattern,
  Refused,
  Remaining,
  Unmatched,
} from "../signatures/patterns.js";
import { matcherFor } from "../values/patterns.js";
import { mapAll } from "./map.js";
import { rejectAll, rejecting } from "./reject.js";
import { PATTERN } from "./shared/arguments.js";
import { BlockGives, derivation, query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Keeps the elements that do not match a pattern, such as a RegExp, a class or a Range. It is
     * the opposite of `grep`. A function after the pattern maps those that are kept.
     * @example
     * from([1, 5, 9]).grepV(range(2, 6)); // => [1, 9]
     */
    grepV<S extends T, Element = T>(
      guard: ((element: T) => element is S) & Overreaches<Element, S>,
    ): Gives<F, List<Remaining<Element, S>>>;
    grepV<S extends T>(guard: (element: T) => element is S): Gives<F, List<Exclude<T, S>>>;
    grepV<P extends Pattern<T>>(pattern: P): Gives<F, List<Unmatched<T, P>>>;
    grepV(predicate: Predicate<F, T>): Gives<F, List<T>>;
    grepV<P extends Predicate<F, T>, U>(
      predicate: P,
      block: (element: Refused<T, P>) => U,
    ): Gives<F, List<Heard<F, U>>>;
    grepV<P extends Pattern<T>, U>(
      pattern: P,
      block: (element: Unmatched<T, P>) => U,
    ): Gives<F, List<Heard<F, U>>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Keeps the elements that do not match a pattern, lazily. A function after the pattern maps
     * them.
     * @example
     * range(1, Infinity).lazy().grepV(range(2, 9)).first(2); // => [1, 10]
     */
    grepV<S extends T, Element = T>(
      guard: ((element: T) => element is S) & Overreaches<Element, S>,
    ): LazyOf<F, Remaining<Element, S>>;
    grepV<S extends T>(guard: (element: T) => element is S): LazyOf<F, Exclude<T, S>>;
    grepV<P extends Pattern<T>>(pattern: P): LazyOf<F, Unmatched<T, P>>;
    grepV(predicate: Predicate<F, T>): LazyOf<F, T>;
    grepV<P extends Predicate<F, T>, U>(
      predicate: P,
      block: (element: Refused<T, P>) => U,
    ): LazyOf<F, Heard<F, U>>;
    grepV<P extends Pattern<T>, U>(
      pattern: P,
      block: (element: Unmatched<T, P>) => U,
    ): LazyOf<F, Heard<F, U>>;
  }
}

function throughOthers(pass: Pass, pattern: unknown): Pass {
  return pass.through(rejecting(matcherFor(pattern)));
}

export const grepV = query(
  (input, block, [pattern]) =>
    block
      ? mapAll(throughOthers(passOf(input), pattern), block)
      : rejectAll(input, matcherFor(pattern)),
  { takes: PATTERN, answer: BlockGives.Value },
);

export const lazyGrepV = derivation(
  (pass, { block, args }) => throughOthers(pass, args[0]).through(mapping(block)),
  { takes: PATTERN, answer: BlockGives.Value },
);
