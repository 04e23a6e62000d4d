import { listOf } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Gives, LazyOf } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { SKIP } from "../values/markers.js";
import { ONE } from "./shared/arguments.js";
import { builderFor, countOf, finishedList, type ListSoFar } from "./shared/collecting.js";
import { derivation, query, resized } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Skips the first `count` elements, and returns the rest in a new List. With `first(n)` after
     * it, it gives one page of results.
     * @throws ArgumentError if `count` is negative.
     * @example
     * from([1, 2, 3]).drop(2); // => [3]
     */
    drop(count: number): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Skips the first `count` elements, lazily.
     * @throws ArgumentError if `count` is negative.
     * @example
     * range(1, Infinity).lazy().drop(5).first(); // => 6
     */
    drop(count: number): LazyOf<F, T>;
  }
}

const collectRest = fold<{ rest: ListSoFar; toSkip: number }>({
  loop(items, source, _, state) {
    let { toSkip } = state;
    if (items) return { rest: listOf(items, Math.min(toSkip, items.length)), toSkip: 0 };
    const rest = builderFor(state.rest);
    for (const element of source) {
      if (toSkip > 0) toSkip--;
      else rest.add(element);
    }
    return { rest, toSkip };
  },
  finish: ({ rest }) => finishedList(rest),
});

export const drop = query(
  (input, _, args) => collectRest(input, undefined, { rest: undefined, toSkip: toCount(args[0]) }),
  { takes: ONE, resultLength: (count, args) => count - toCount(args[0]) },
);

const startAfterCount: Take<number> = (_element, _answer, self) => {
  self.state--;
  if (self.state === 0) self.letAllThrough();
  return SKIP;
};

export const lazyDrop = derivation(
  (pass, call) => {
    const count = countOf(call);
    return count > 0 ? pass.through(stage(undefined, startAfterCount, count)) : pass;
  },
  {
    takes: ONE,
    check: countOf,
    size: resized((size, count) => Math.max(size - toCount(count), 0)),
  },
);
