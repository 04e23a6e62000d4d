import { listOf } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { FORWARDED } from "./shared/arguments.js";
import { builderFor, finishedList, type ListSoFar } from "./shared/collecting.js";
import { query, sameCount } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Collects the elements into a List, which is an Array with all these methods. For a plain
     * Array, use `toArray`.
     * @example
     * range(1, 3).toA(); // => [1, 2, 3]
     */
    toA(): Gives<F, List<T>>;
  }

  interface Entries<T, F extends Flavor> {
    /**
     * Collects the elements into a List. It is another name for `toA`.
     * @example
     * range(1, 2).entries(); // => [1, 2]
     */
    entries(): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Runs the lazy chain to its end, and returns the elements in a List. It is another name for
     * `toA`.
     * @example
     * range(1, Infinity).lazy().take(2).force(); // => [1, 2]
     */
    force(): Gives<F, List<T>>;
  }
}

const collect = fold<ListSoFar>({
  loop(items, source, _, soFar) {
    if (items) return listOf(items);
    const builder = builderFor(soFar);
    for (const element of source) builder.add(element);
    return builder;
  },
  finish: finishedList,
});

export function collectAll(input: Input): unknown {
  return collect(input, undefined, undefined);
}

export const toA = query(collectAll, { takes: FORWARDED, resultLength: sameCount });
