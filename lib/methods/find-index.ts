import type { Sought } from "../signatures/common.js";
import { fold } from "../pass/fold.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Gives, Predicate, Walk } from "../signatures/flavor.js";
import { equals } from "../values/equality.js";
import { isTruthy, type Nil } from "../values/guards.js";
import { OPTIONAL } from "./shared/arguments.js";
import { never, query } from "./shared/method.js";
import { nextEqual } from "./shared/searching.js";

declare module "../signatures/interfaces.js" {
  interface ArrayNames<T, F extends Flavor> {
    /**
     * Finds the index of the first element that passes the function or equals the value. If there
     * is none it returns `undefined`, and not -1.
     * @example
     * from(["a", "b"]).findIndex("b"); // => 1
     * from(["a", "b"]).findIndex((s) => s > "x"); // => nil
     */
    findIndex(): Walk<F, T, Blockless<"test", number | undefined>>;
    findIndex(predicate: Predicate<F, T>): Gives<F, number | undefined>;
    findIndex(value: Sought<T> | Nil): Gives<F, number | undefined>;
  }
}

interface Position {
  /** Where the match is, or until there is one, how many elements have gone by. */
  readonly index: number;
  readonly isFound: boolean;
}

const START: Position = { index: 0, isFound: false };

const indexIfFound = ({ index, isFound }: Position): unknown => (isFound ? index : undefined);

const findAccepted = fold<Position>({
  loop(items, source, test, { index: start }) {
    let index = start;
    if (items) {
      for (; index < items.length; index++) {
        if (isTruthy(test(items[index]))) return { index, isFound: true };
      }
    } else {
      for (const element of source) {
        if (isTruthy(test(element))) return { index, isFound: true };
        index++;
      }
    }
    return { index, isFound: false };
  },
  finish: indexIfFound,
});

const findEqual = fold<Position & { readonly value: unknown }>({
  loop(items, source, _, { index: start, value }) {
    let index = start;
    if (items) {
      index = nextEqual(items, value, 0);
      return { index, isFound: index < items.length, value };
    }
    for (const element of source) {
      if (equals(element, value)) return { index, isFound: true, value };
      index++;
    }
    return { index, isFound: false, value };
  },
  finish: indexIfFound,
});

export const findIndex = query(
  // A value to equal wins over a block.
  (input, test, args) =>
    args.length > 0
      ? findEqual(input, undefined, { index: 0, isFound: false, value: args[0] })
      : findAccepted(input, test, START),
  { takes: OPTIONAL, needsBlockBelow: 1, needsEnd: never },
);
