import { make } from "../algorithms/results.js";
import type { HashSet } from "../collections/hash-set/hash-set.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives, Heard } from "../signatures/flavor.js";
import type { Block } from "../values/guards.js";
import { query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Collects the elements into a HashSet, which holds each different one once. With a function,
     * it collects that function's results.
     * @example
     * from([1, 2, 1]).toSet(); // => Set[1, 2]
     */
    toSet(): Gives<F, HashSet<T>>;
    toSet<U>(block: (element: T) => U): Gives<F, HashSet<Heard<F, U>>>;
  }
}

const addAll = fold<Set<unknown>, Block | undefined>({
  loop(items, source, block, set) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        set.add(block === undefined ? items[at] : block(items[at]));
      }
    } else {
      for (const element of source) set.add(block === undefined ? element : block(element));
    }
    return set;
  },
});

export const toSet = query((input, block) => addAll(input, block, make.set()));
