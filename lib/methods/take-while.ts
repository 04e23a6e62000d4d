import { listOf } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import { stage, type Take } from "../pass/stage.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Gives, LazyOf, Predicate, Walk } from "../signatures/flavor.js";
import { isTruthy } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { acceptedCount, builderFor, finishedList, type ListSoFar } from "./shared/collecting.js";
import { blockQuery, lazyStep, never, nothing } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Takes elements from the start for as long as they pass the function, and stops reading at the
     * first that fails. `dropWhile` returns the rest.
     * @example
     * from([1, 2, 9, 1]).takeWhile((n) => n < 5); // => [1, 2]
     */
    takeWhile(): Walk<F, T, Blockless<"test", List<T>>>;
    takeWhile<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
    takeWhile(predicate: Predicate<F, T>): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Takes elements for as long as they pass the function, lazily. It can end an endless chain.
     * @example
     * range(1, Infinity).lazy().takeWhile((n) => n < 3).toA(); // => [1, 2]
     */
    takeWhile<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
    takeWhile(predicate: Predicate<F, T>): LazyOf<F, T>;
  }
}

const collectAccepted = fold<ListSoFar>({
  loop(items, source, test, soFar) {
    if (items) return listOf(items, 0, acceptedCount(items, test));
    const taken = builderFor(soFar);
    for (const element of source) {
      if (!isTruthy(test(element))) break;
      taken.add(element);
    }
    return taken;
  },
  finish: finishedList,
});

export const takeWhile = blockQuery((input, test) => collectAccepted(input, test, undefined), {
  size: nothing,
  needsEnd: never,
  mayStopEarly: true,
});

const stopAtRefusal: Take = (element, answer, self) => {
  self.isDone = !isTruthy(answer);
  return self.isDone ? SKIP : element;
};

export const lazyTakeWhile = lazyStep((test) => stage(test, stopAtRefusal), { mayStopEarly: true });
