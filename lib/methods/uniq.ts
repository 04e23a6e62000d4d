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
     * Removes duplicates, and keeps the first of each. With a function, two elements are duplicates
     * if it returns equal keys for them. Arrays and plain objects are compared by content.
     * @example
     * const users = from([
     *   { id: 1, email: "ada@example.com" },
     *   { id: 2, email: "ada@example.com" },
     * ]);
     * users.uniq((user) => user.email).map((user) => user.id); // => [1]
     * from([[1], [1], [2]]).uniq(); // => [[1], [2]]
     * from(["a", "b", "cc"]).uniq((s) => s.length); // => ["a", "cc"]
     */
    uniq(): Gives<F, List<T>>;
    uniq(keyOf: (element: T) => unknown): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Skips duplicates, lazily. With a function, two elements are duplicates if it returns equal
     * keys for them.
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
