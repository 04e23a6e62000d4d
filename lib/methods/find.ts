import { fold } from "../pass/fold.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Gives, Heard, Predicate, Walk } from "../signatures/flavor.js";
import { noMethod } from "../values/conversion.js";
import { isFunction, isNil, isTruthy, type Nil } from "../values/guards.js";
import { isUnset, UNSET } from "../values/markers.js";
import { OPTIONAL } from "./shared/arguments.js";
import { blockQuery, never, nothing } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface ArrayNames<T, F extends Flavor> {
    /**
     * Finds the first element that passes the function, and stops there. If there is none it
     * returns `undefined`, or the result of an `ifNone` function that you pass first. To find them
     * all, use `select`.
     * @example
     * const users = from([{ name: "Ada", age: 36 }, { name: "Lin", age: 17 }]);
     * users.find((user) => user.age < 18)?.name; // => "Lin"
     * from([1, 2, 3]).find((n) => n > 1); // => 2
     * from([1, 2, 3]).find(() => 0, (n) => n > 5); // => 0
     */
    find(): Walk<F, T, Blockless<"test", T | undefined>>;
    find<S extends T>(guard: (element: T) => element is S): Gives<F, S | undefined>;
    find(predicate: Predicate<F, T>): Gives<F, T | undefined>;
    find<S extends T, U>(
      ifNone: () => U,
      guard: (element: T) => element is S,
    ): Gives<F, S | Heard<F, U>>;
    find<U = undefined>(
      ifNone: (() => U) | Nil,
      predicate: Predicate<F, T>,
    ): Gives<F, T | Heard<F, U>>;
  }

  interface CommonMethods<T, F extends Flavor> {
    /**
     * Finds the first element that passes the function. It is another name for `find`, but also on
     * a List it takes `0` and `""` for true.
     * @example
     * from([1, 2, 3]).detect((n) => n > 1); // => 2
     */
    detect(): Walk<F, T, Blockless<"test", T | undefined>>;
    detect<S extends T>(guard: (element: T) => element is S): Gives<F, S | undefined>;
    detect(predicate: Predicate<F, T>): Gives<F, T | undefined>;
    detect<S extends T, U>(
      ifNone: () => U,
      guard: (element: T) => element is S,
    ): Gives<F, S | Heard<F, U>>;
    detect<U = undefined>(
      ifNone: (() => U) | Nil,
      predicate: Predicate<F, T>,
    ): Gives<F, T | Heard<F, U>>;
  }
}

interface Search {
  match: unknown;
  readonly ifNone: unknown;
}

/** The match, or where that is unset, what `ifNone` returns. */
export function matchOrElse({ match, ifNone }: Search): unknown {
  if (!isUnset(match)) return match;
  if (isNil(ifNone)) return undefined;
  if (isFunction(ifNone)) return ifNone();
  throw noMethod(ifNone, "call");
}

const findFirst = fold<Search>({
  loop(items, source, test, search) {
    const { ifNone } = search;
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        if (isTruthy(test(element))) return { match: element, ifNone };
      }
    } else {
      for (const element of source) if (isTruthy(test(element))) return { match: element, ifNone };
    }
    return search;
  },
  finish: matchOrElse,
});

export const find = blockQuery(
  (input, test, args) =>
    findFirst(input, test, { match: UNSET, ifNone: args.length > 0 ? args[0] : undefined }),
  { takes: OPTIONAL, size: nothing, needsEnd: never },
);
