import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { OPTIONAL } from "./shared/arguments.js";
import { never, query } from "./shared/method.js";
import { lengthOfFirst, takeFirst } from "./take.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Returns the first element, or `undefined` if there is none. With a count, it returns a List
     * of up to that many. It reads no further than it needs, so it works on an endless source.
     * @throws ArgumentError if `count` is negative.
     * @example
     * from([7, 8, 9]).first(); // => 7
     * from([7, 8, 9]).first(2); // => [7, 8]
     */
    first(): Gives<F, T | undefined>;
    first(count: number): Gives<F, List<T>>;
  }
}

const firstElement = fold<unknown>({
  loop(items, source) {
    if (items) return items[0];
    for (const element of source) return element;
    return undefined;
  },
});

export const first = query(
  (input, _, args) =>
    args.length > 0
      ? takeFirst(input, toCount(args[0]))
      : firstElement(input, undefined, undefined),
  { takes: OPTIONAL, needsEnd: never, resultLength: lengthOfFirst },
);
