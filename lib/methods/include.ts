import type { Sought } from "../signatures/common.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { equals } from "../values/equality.js";
import type { Nil } from "../values/guards.js";
import { ANY_VALUE } from "./shared/arguments.js";
import { never, query } from "./shared/method.js";
import { nextEqual } from "./shared/searching.js";

declare module "../signatures/interfaces.js" {
  interface Membership<T, F extends Flavor> {
    /**
     * Tests whether the collection contains a value. Unlike JavaScript's `includes`, it compares
     * arrays and plain objects by content. On a Hash it tests the keys.
     * @example
     * from([[1, 2]]).include([1, 2]); // => true
     */
    include(value: Sought<T> | Nil): Gives<F, boolean>;

    /**
     * Tests whether the collection contains a value. It is another name for `include`.
     * @example
     * from([1, 2]).member(3); // => false
     */
    member(value: Sought<T> | Nil): Gives<F, boolean>;
  }
}

const lookFor = fold<{ readonly value: unknown; readonly isFound: boolean }>({
  loop(items, source, _, search) {
    const { value } = search;
    if (items) return { value, isFound: nextEqual(items, value, 0) < items.length };
    for (const element of source) if (equals(element, value)) return { value, isFound: true };
    return search;
  },
  finish: ({ isFound }) => isFound,
});

export const include = query(
  (input, _, args) => lookFor(input, undefined, { value: args[0], isFound: false }),
  { takes: ANY_VALUE, needsEnd: never },
);
