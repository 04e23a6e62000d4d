import type { Overreaches, Remaining } from "../signatures/patterns.js";
import { built, ListBuilder } from "../algorithms/list-builder.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { type Stage, stage, type Take } from "../pass/stage.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Gives, LazyOf, Predicate, Walk } from "../signatures/flavor.js";
import { type Block, isTruthy } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { blockQuery, lazyStep } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface Selecting<T, F extends Flavor> {
    /**
     * Leaves out the elements that pass the function, and returns the rest in a new List. It is the
     * opposite of `select`.
     * @example
     * const posts = from([{ id: 1, draft: true }, { id: 2, draft: false }]);
     * posts.reject((post) => post.draft).map((post) => post.id); // => [2]
     * from([1, 2, 3, 4]).reject((n) => n % 2 === 0); // => [1, 3]
     */
    reject(): Walk<F, T, Blockless<"test", List<T>>>;
    reject<S extends T, Element = T>(
      guard: ((element: T) => element is S) & Overreaches<Element, S>,
    ): Gives<F, List<Remaining<Element, S>>>;
    reject<S extends T>(guard: (element: T) => element is S): Gives<F, List<Exclude<T, S>>>;
    reject(predicate: Predicate<F, T>): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Skips the elements that pass the function, lazily.
     * @example
     * range(1, Infinity).lazy().reject((n) => n < 4).first(); // => 4
     */
    reject<S extends T, Element = T>(
      guard: ((element: T) => element is S) & Overreaches<Element, S>,
    ): LazyOf<F, Remaining<Element, S>>;
    reject<S extends T>(guard: (element: T) => element is S): LazyOf<F, Exclude<T, S>>;
    reject(predicate: Predicate<F, T>): LazyOf<F, T>;
  }
}

const keepRefused = fold<ListBuilder>({
  loop(items, source, test, kept) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        if (!isTruthy(test(element))) kept.add(element);
      }
    } else {
      for (const element of source) if (!isTruthy(test(element))) kept.add(element);
    }
    return kept;
  },
  finish: built,
});

export function rejectAll(input: Input, test: Block): unknown {
  return keepRefused(input, test, new ListBuilder());
}

export const reject = blockQuery(rejectAll);

const skipAccepted: Take = (element, answer) => (isTruthy(answer) ? SKIP : element);

export function rejecting(test: Block): Stage {
  return stage(test, skipAccepted);
}

export const lazyReject = lazyStep(rejecting);
