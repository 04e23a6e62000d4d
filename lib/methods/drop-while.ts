import { ListBuilder } from "../algorithms/list-builder.js";
import { listOf } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import { stage, type Take } from "../pass/stage.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Gives, LazyOf, Predicate, Walk } from "../signatures/flavor.js";
import { isTruthy } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { acceptedCount, builderFor, finishedList, type ListSoFar } from "./shared/collecting.js";
import { blockQuery, lazyStep, nothing } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Skips elements from the start for as long as they pass the function, and returns the rest.
     * `takeWhile` returns the part that this skips.
     * @example
     * from([1, 2, 9, 1]).dropWhile((n) => n < 5); // => [9, 1]
     */
    dropWhile(): Walk<F, T, Blockless<"test", List<T>>>;
    dropWhile(predicate: Predicate<F, T>): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Skips elements from the start for as long as they pass the function, lazily.
     * @example
     * range(1, Infinity).lazy().dropWhile((n) => n < 3).first(); // => 3
     */
    dropWhile(predicate: Predicate<F, T>): LazyOf<F, T>;
  }
}

/** There is no List for as long as the block accepts. */
const collectRest = fold<ListSoFar>({
  loop(items, source, test, soFar) {
    if (items) return listOf(items, acceptedCount(items, test));
    let rest = soFar && builderFor(soFar);
    for (const element of source) {
      if (rest === undefined && !isTruthy(test(element))) rest = new ListBuilder();
      rest?.add(element);
    }
    return rest;
  },
  finish: finishedList,
  ask: (element, test, soFar) => soFar === undefined && test(element),
});

export const dropWhile = blockQuery((input, test) => collectRest(input, test, undefined), {
  size: nothing,
});

const startAtRefusal: Take = (element, answer, self) => {
  if (isTruthy(answer)) return SKIP;
  self.letAllThrough();
  return element;
};

export const lazyDropWhile = lazyStep((test) => stage(test, startAtRefusal));
