import { built, ListBuilder } from "../algorithms/list-builder.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { selecting } from "../pass/stage.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Gives, LazyOf, Predicate, Walk } from "../signatures/flavor.js";
import { type Block, isTruthy } from "../values/guards.js";
import { blockQuery, lazyStep } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface Selecting<T, F extends Flavor> {
    /**
     * Filters the elements: it keeps those that pass the function, in a new List. Only `false`,
     * `null` and `undefined` fail, so `0` and `""` pass. `reject` is the opposite.
     * @example
     * const users = from([{ name: "Ada", age: 36 }, { name: "Lin", age: 17 }]);
     * users.select((user) => user.age >= 18).map((user) => user.name); // => ["Ada"]
     * from([1, 2, 3, 4]).select((n) => n % 2 === 0); // => [2, 4]
     */
    select(): Walk<F, T, Blockless<"test", List<T>>>;
    select<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
    select(predicate: Predicate<F, T>): Gives<F, List<T>>;
  }

  interface FilterAlias<T, F extends Flavor> {
    /**
     * Keeps the elements that pass the function. It is another name for `select`.
     * @example
     * from([1, 2, 3]).filter((n) => n > 1); // => [2, 3]
     */
    filter(): Walk<F, T, Blockless<"test", List<T>>>;
    filter<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
    filter(predicate: Predicate<F, T>): Gives<F, List<T>>;
  }

  interface EagerMethods<T, F extends Flavor> {
    /**
     * Keeps the elements that pass the function. It is `select`, except that on a Hash too it
     * returns a List.
     * @example
     * from([1, 2, 3]).findAll((n) => n > 1); // => [2, 3]
     */
    findAll(): Walk<F, T, Blockless<"test", List<T>>>;
    findAll<S extends T>(guard: (element: T) => element is S): Gives<F, List<S>>;
    findAll(predicate: Predicate<F, T>): Gives<F, List<T>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Keeps the elements that pass the function, lazily.
     * @example
     * range(1, Infinity).lazy().select((n) => n % 3 === 0).first(2); // => [3, 6]
     */
    select<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
    select(predicate: Predicate<F, T>): LazyOf<F, T>;

    /**
     * Keeps the elements that pass the function, lazily. It is another name for `select`.
     * @example
     * range(1, Infinity).lazy().filter((n) => n > 4).first(); // => 5
     */
    filter<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
    filter(predicate: Predicate<F, T>): LazyOf<F, T>;

    /**
     * Keeps the elements that pass the function, lazily. It is another name for `select`.
     * @example
     * range(1, Infinity).lazy().findAll((n) => n > 4).first(); // => 5
     */
    findAll<S extends T>(guard: (element: T) => element is S): LazyOf<F, S>;
    findAll(predicate: Predicate<F, T>): LazyOf<F, T>;
  }
}

const keepAccepted = fold<ListBuilder>({
  loop(items, source, test, kept) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        if (isTruthy(test(element))) kept.add(element);
      }
    } else {
      for (const element of source) if (isTruthy(test(element))) kept.add(element);
    }
    return kept;
  },
  finish: built,
});

export function selectAll(input: Input, test: Block): unknown {
  return keepAccepted(input, test, new ListBuilder());
}

export const select = blockQuery(selectAll);

export const lazySelect = lazyStep(selecting);
