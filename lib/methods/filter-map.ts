import { built, ListBuilder } from "../algorithms/list-builder.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import { stage, type Take } from "../pass/stage.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Truthy } from "../signatures/common.js";
import type { Flavor, Gives, Heard, LazyOf, Walk } from "../signatures/flavor.js";
import { isTruthy } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { blockQuery, lazyStep } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * Maps and filters in one step: it returns the function's results, without those that are
     * `false`, `null` or `undefined`. It keeps `0` and `""`.
     * @example
     * const users = from([{ email: "ada@example.com" }, { email: undefined }]);
     * users.filterMap((user) => user.email); // => ["ada@example.com"]
     * from([0, 1, 2]).filterMap((n) => n < 2 && n * 10); // => [0, 10]
     */
    filterMap(): Walk<F, T, Blockless<"filterMap">>;
    filterMap<U>(block: (element: T) => U): Gives<F, List<Truthy<Heard<F, U>>>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Maps each element, and skips results that are `false`, `null` or `undefined`, lazily.
     * @example
     * range(1, Infinity).lazy().filterMap((n) => n > 2 && -n).first(); // => -3
     */
    filterMap<U>(block: (element: T) => U): LazyOf<F, Truthy<Heard<F, U>>>;
  }
}

function keepIfTruthy(kept: ListBuilder, answer: unknown): void {
  if (isTruthy(answer)) kept.add(answer);
}

const keepAnswers = fold<ListBuilder>({
  loop(items, source, block, kept) {
    if (items) for (let at = 0; at < items.length; at++) keepIfTruthy(kept, block(items[at]));
    else for (const element of source) keepIfTruthy(kept, block(element));
    return kept;
  },
  finish: built,
});

export const filterMap = blockQuery((input, block) => keepAnswers(input, block, new ListBuilder()));

const skipFalse: Take = (_, answer) => (isTruthy(answer) ? answer : SKIP);

export const lazyFilterMap = lazyStep((block) => stage(block, skipFalse));
