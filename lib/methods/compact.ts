import { built, ListBuilder } from "../algorithms/list-builder.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Gives, LazyOf } from "../signatures/flavor.js";
import { isNil } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { derivation, query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface Selecting<T, F extends Flavor> {
    /**
     * Removes `null` and `undefined` elements, and returns the rest in a new List. Unlike lodash's
     * `compact`, it keeps `0`, `""` and `false`.
     * @example
     * from([1, null, false, undefined]).compact(); // => [1, false]
     */
    compact(): Gives<F, List<NonNullable<T>>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Skips `null` and `undefined` elements, lazily.
     * @example
     * from([null, 1]).lazy().compact().first(); // => 1
     */
    compact(): LazyOf<F, NonNullable<T>>;
  }
}

const keepPresent = fold<ListBuilder>({
  loop(items, source, _, kept) {
    if (items) {
      for (let at = 0; at < items.length; at++) if (!isNil(items[at])) kept.add(items[at]);
    } else {
      for (const element of source) if (!isNil(element)) kept.add(element);
    }
    return kept;
  },
  finish: built,
});

export const compact = query((input) => keepPresent(input, undefined, new ListBuilder()));

const skipNil: Take = (element) => element ?? SKIP;

export const lazyCompact = derivation((pass) => pass.through(stage(undefined, skipNil)));
