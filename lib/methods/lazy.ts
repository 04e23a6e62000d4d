import type { Async, Flavor, Gives, LazyOf, Walk } from "../signatures/flavor.js";
import { inspect } from "../values/inspect.js";
import { each } from "./each.js";
import { always, never, variant } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * A Lazy over the elements, whose chains pull only what their result needs.
     * @example
     * range(1, Infinity).lazy().map((n) => n * 2).first(2); // => [2, 4]
     */
    lazy(): LazyOf<F, T>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * An enumerator over the same elements, whose methods are no longer lazy.
     * @example
     * range(1, Infinity).lazy().take(2).eager().map((n) => -n); // => [-1, -2]
     */
    eager(): Walk<F extends Async ? "async" : "eager", T>;

    /**
     * Runs the chain, and calls the block with each element.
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
