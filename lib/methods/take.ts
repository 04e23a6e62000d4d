import { listOf, make } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { NO_ITEMS } from "../pass/source.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Gives, LazyOf } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { ONE } from "./shared/arguments.js";
import { builderFor, countOf, finishedList, type ListSoFar } from "./shared/collecting.js";
import { type Arguments, derivation, never, query, resized } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Takes the first `count` elements, as a List. It reads no more than those. `drop` returns the
     * rest.
     * @throws ArgumentError if `count` is negative.
     * @example
     * range(1, Infinity).take(2); // => [1, 2]
     */
    take(count: number): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Limits a lazy chain to its first `count` elements. It is still lazy: to get them at once, use
     * `first(count)`.
     * @throws ArgumentError if `count` is negative.
     * @example
     * range(1, Infinity).lazy().take(3).sum(); // => 6
     */
    take(count: number): LazyOf<F, T>;
  }
}

const collectSome = fold<{ taken: ListSoFar; wanted: number }>({
  loop(items, source, _, state) {
    let { wanted } = state;
    if (items) return { taken: listOf(items, 0, Math.min(wanted, items.length)), wanted: 0 };
    const taken = builderFor(state.taken);
    for (const element of source) {
      taken.add(element);
      wanted--;
      if (wanted === 0) break;
    }
    return { taken, wanted };
  },
  finish: ({ taken }) => finishedList(taken),
});

export function takeFirst(input: Input, count: number): unknown {
  if (count === 0) return make.list(0);
  return collectSome(input, undefined, { taken: undefined, wanted: count });
}

export const lengthOfFirst = (count: number, args: Arguments): number =>
  args.length > 0 ? Math.min(count, toCount(args[0])) : 0;

export const take = query((input, _, args) => takeFirst(input, toCount(args[0])), {
  takes: ONE,
  needsEnd: never,
  resultLength: lengthOfFirst,
  mayStopEarly: true,
});

const stopAtCount: Take<number> = (element, _, self) => {
  self.state--;
  self.isDone = self.state === 0;
  return element;
};

export const lazyTake = derivation(
  (pass, call) => {
    const count = countOf(call);
    return count > 0 ? pass.through(stage(undefined, stopAtCount, count)) : pass.from(NO_ITEMS);
  },
  {
    takes: ONE,
    check: countOf,
    mayStopEarly: true,
    size: resized((size, count) => Math.min(size, toCount(count))),
  },
);
