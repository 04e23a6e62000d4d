import { ListBuilder } from "../algorithms/list-builder.js";
import { SeenKeys } from "../algorithms/seen-keys.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Gives, LazyOf } from "../signatures/flavor.js";
import type { Block } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { derivation, query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface EagerMethods<T, F extends Flavor> {
    /**
     * The first element of each value, or of each answer of the block. Compares as a Hash does its
     * keys.
     * @example
     * from([[1], [1], [2]]).uniq(); // => [[1], [2]]
     * from(["a", "b", "cc"]).uniq((s) => s.length); // => ["a", "cc"]
     */
    uniq(): Gives<F, List<T>>;
    uniq(keyOf: (element: T) => unknown): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Lazily, the first element of each value, or of each answer of the block.
     * @example
     * range(1, Infinity).lazy().uniq((n) => n >> 1).first(3); // => [1, 2, 4]
     */
    uniq(): LazyOf<F, T>;
    uniq(keyOf: (element: T) => unknown): LazyOf<F, T>;
  }
}

const keepNew = fold<{ kept: ListBuilder; seen: SeenKeys }, Block | undefined>({
  loop(items, source, keyOf, state) {
    const { kept, seen } = state;
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        if (seen.add(keyOf === undefined ? element : keyOf(element))) kept.add(element);
      }
    } else {
      for (const element of source) {
        if (seen.add(keyOf === undefined ? element : keyOf(element))) kept.add(element);
      }
    }
    return state;
  },
  finish: ({ kept }) => kept.list(),
});

export function distinct(input: Input, keyOf: Block | undefined): unknown {
  return keepNew(input, keyOf, { kept: new ListBuilder(), seen: new SeenKeys() });
}

export const uniq = query(distinct);

const skipSeen: Take<SeenKeys> = (element, key, { state: seen }) =>
  seen.add(key) ? element : SKIP;

export const lazyUniq = derivation((pass, { block }) =>
  pass.through(stage(block, skipSeen, new SeenKeys())),
);
