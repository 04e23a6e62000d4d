import type { Async, Flavor, Gives, LazyOf, Walk } from "../signatures/flavor.js";
import { inspect } from "../values/inspect.js";
import { each } from "./each.js";
import { always, never, variant } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Makes the following steps lazy. `map`, `select` and the like then do nothing until you ask
     * for a result with `first(n)` or `toA()`, and read only the elements that it needs. Use it for
     * a large or endless source.
     * @example
     * range(1, Infinity).lazy().map((n) => n * 2).first(2); // => [2, 4]
     */
    lazy(): LazyOf<F, T>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Ends the lazy part of a chain. It returns an Enumerator over the same elements, whose `map`
     * and `select` return Lists again.
     * @example
     * range(1, Infinity).lazy().take(2).eager().map((n) => -n); // => [-1, -2]
     */
    eager(): Walk<F extends Async ? "async" : "eager", T>;

    /**
     * Runs the lazy chain, and calls the function with each element that comes out of it.
     * @example
     * range(1, Infinity).lazy().take(1).each((n) => console.log(n)); // prints 1
     */
    each(): this;
    each(block: (element: T) => unknown): Gives<F, unknown>;
  }
}

export const lazy = variant(each, {
  isLazy: always,
  isEndless: never,
  inspect: ({ receiver }) => `#<Enumerator::Lazy: ${inspect(receiver)}>`,
});

export const eager = variant(each, { isLazy: never });
