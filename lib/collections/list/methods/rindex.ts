import type { Sought } from "../../../signatures/common.js";
import { matchOrElse } from "../../../methods/find.js";
import { Backwards } from "../../../methods/reverse-each.js";
import { OPTIONAL } from "../../../methods/shared/arguments.js";
import { blockQuery, nothing, query } from "../../../methods/shared/method.js";
import { enumerableMethods } from "../../../methods/tables.js";
import { fold } from "../../../pass/fold.js";
import { passOf } from "../../../pass/pass.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Predicate } from "../../../signatures/flavor.js";
import { equals } from "../../../values/equality.js";
import { type Block, isTruthy, type Nil } from "../../../values/guards.js";
import { isUnset, UNSET } from "../../../values/markers.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Finds the index of the first element that passes the function or equals the value. If there
     * is none it returns `undefined`. Unlike `indexOf`, it compares arrays and plain objects by
     * content.
     * @example
     * List.of(1, 2).index((n) => n > 5); // => nil
     */
    index(): Enumerator<T, Blockless<"test", number | undefined>>;
    index(predicate: Predicate<"eager", T>): number | undefined;
    index(value: Sought<T> | Nil): number | undefined;

    /**
     * Finds the index of the last element that passes the function or equals the value, or returns
     * `undefined`.
     * @example
     * List.of(1, 2, 1).rindex(1); // => 2
     */
    rindex(): Enumerator<T, Blockless<"test", number | undefined>>;
    rindex(predicate: Predicate<"eager", T>): number | undefined;
    rindex(value: Sought<T> | Nil): number | undefined;

    /**
     * Finds the last element that passes the function, or returns `undefined`.
     * @example
     * List.of(1, 2, 3).rfind((n) => n < 3); // => 2
     */
    rfind(): Enumerator<T, Blockless<"test", T | undefined>>;
    rfind<S extends T>(guard: (element: T) => element is S): S | undefined;
    rfind(predicate: Predicate<"eager", T>): T | undefined;
    rfind<U = undefined>(ifNone: (() => U) | Nil, predicate: Predicate<"eager", T>): T | U;
  }
}

export const index = enumerableMethods.findIndex;

interface LastMatch {
  match: unknown;
  readonly result: (match: unknown) => unknown;
}

/** Not `find`'s loop, since engines build Backwards into one that sees no other source. */
const findLastMatch = fold<LastMatch>({
  loop(_, source, test, search) {
    for (const item of source) {
      if (!isTruthy(test(item))) continue;
      search.match = item;
      break;
    }
    return search;
  },
  finish: ({ match, result }) => result(match),
});

export const rindex = query(
  (input, block, args, list) => {
    const source = new Backwards(list as List<unknown>);
    const test: Block | undefined = args.length > 0 ? (item) => equals(item, args[0]) : block;
    return findLastMatch(passOf(input).from(source), test, {
      match: UNSET,
      result: (match) => (isUnset(match) ? undefined : source.at),
    });
  },
  { takes: OPTIONAL, needsBlockBelow: 1 },
);

export const rfind = blockQuery(
  (input, test, [ifNone], list: List<unknown>) =>
    findLastMatch(passOf(input).from(new Backwards(list)), test, {
      match: UNSET,
      result: (match) => matchOrElse({ match, ifNone }),
    }),
  { takes: OPTIONAL, size: nothing },
);
