import { type OperatorFunction, operatorNamed } from "../algorithms/operators.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives, Says } from "../signatures/flavor.js";
import type { Folded, Operator } from "../signatures/operators.js";
import { checkArity, noMethod } from "../values/conversion.js";
import { isArray, isFunction, respondsTo } from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { isUnset, nilIfUnset, UNSET } from "../values/markers.js";
import { traced } from "../values/trace.js";
import { takes } from "./shared/arguments.js";
import { BlockGives, query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Reduces the elements to a single value, like JavaScript's `reduce`, but the start value comes
     * first. It takes a function, or the name of an operator or a method, such as `"*"`. Without a
     * start value it begins with the first element, and an empty collection gives `undefined`. To
     * add numbers, use `sum`.
     * @throws NoMethodError if the running result has no such operator or method.
     * @example
     * const entries = from([{ amount: 50 }, { amount: -20 }]);
     * entries.inject(100, (balance, entry) => balance + entry.amount); // => 130
     * from([2, 3, 4]).inject("*"); // => 24
     * from([2, 3, 4]).inject(10, "+"); // => 19
     * from([2, 3, 4]).inject((memo, n) => memo * 10 + n); // => 234
     * from(["a", "bb"]).inject(0, (total, word) => total + word.length); // => 3
     */
    inject(block: (memo: T, element: T) => Says<F, T>): Gives<F, T | undefined>;
    inject<Name extends Operator<T, T>>(operator: Name): Gives<F, Folded<T, T, Name> | undefined>;
    inject<Memo>(start: Memo, block: (memo: Memo, element: T) => Says<F, Memo>): Gives<F, Memo>;
    inject<Memo, Name extends Operator<Memo, T>>(
      start: Memo,
      operator: Name,
    ): Gives<F, Folded<Memo, T, Name>>;
  }

  interface ArrayNames<T, F extends Flavor> {
    /**
     * Reduces the elements to a single value. It is another name for `inject`, so the start value
     * comes first, and not last as in JavaScript.
     * @example
     * from([1, 2, 3]).reduce(10, (total, n) => total + n); // => 16
     */
    reduce(block: (memo: T, element: T) => Says<F, T>): Gives<F, T | undefined>;
    reduce<Name extends Operator<T, T>>(operator: Name): Gives<F, Folded<T, T, Name> | undefined>;
    reduce<Memo>(start: Memo, block: (memo: Memo, element: T) => Says<F, Memo>): Gives<F, Memo>;
    reduce<Memo, Name extends Operator<Memo, T>>(
      start: Memo,
      operator: Name,
    ): Gives<F, Folded<Memo, T, Name>>;
  }
}

// Without a start value the memo is unset, and the first element takes its place.

const foldByBlock = fold<unknown>({
  loop(items, source, block, start) {
    let memo = start;
    if (items) {
      let at = 0;
      if (isUnset(memo) && items.length > 0) memo = items[at++];
      for (; at < items.length; at++) memo = block(memo, items[at]);
    } else {
      for (const element of source) memo = isUnset(memo) ? element : block(memo, element);
    }
    return memo;
  },
  finish: nilIfUnset,
  ask: (element, block, memo) => (isUnset(memo) ? undefined : block(memo, element)),
});

/** A fold by the name of an operator. Integers are added here, as nothing can go wrong with that. */
class Operation {
  memo: unknown;
  private readonly name: unknown;
  private operator: OperatorFunction | undefined;
  /** The memo is a List that `concat` has made, and so no operand. Adding to it in place keeps the fold linear. */
  private ownsMemo = false;

  constructor(name: unknown, start: unknown) {
    this.memo = start;
    this.name = name;
    // Anything but a string is looked at now, so that a wrong name is refused with no elements too.
    this.operator = typeof name === "string" ? undefined : operatorNamed(name);
  }

  add(element: unknown): void {
    const { memo } = this;
    if (this.name === "+" && Number.isInteger(memo) && Number.isInteger(element)) {
      // Adding zero turns JS's -0 into the one zero that integers have.
      this.memo = (memo as number) + (element as number) + 0;
    } else if (isUnset(memo)) {
      this.memo = element;
    } else if (this.ownsMemo) {
      (memo as List<unknown>).concatInPlace(element as unknown[]);
    } else {
      this.operator ??= operatorNamed(this.name);
      this.memo = this.operator(memo, element);
      this.ownsMemo = this.name === "concat" && isArray(memo);
    }
  }

  /** Adds up an array in one go, if it holds nothing but numbers. Says whether it did. */
  addNumbers(items: readonly unknown[]): boolean {
    const start = isUnset(this.memo) ? 0 : this.memo;
    if (this.name !== "+" || typeof start !== "number" || items.length < 2) return false;
    let total = start + 0;
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      if (typeof item !== "number") return false;
      total += item;
    }
    this.memo = total;
    return true;
  }
}

const foldByOperator = fold<Operation>({
  loop(items, source, _, operation) {
    if (!items) {
      for (const element of source) operation.add(element);
    } else if (!operation.addNumbers(items)) {
      for (let at = 0; at < items.length; at++) operation.add(items[at]);
    }
    return operation;
  },
  finish: ({ memo }) => nilIfUnset(memo),
});

function isMethodOf(memo: object, name: unknown): boolean {
  if (typeof name !== "string" && typeof name !== "symbol") return false;
  return respondsTo(memo, name) || (name === "+" && respondsTo(memo, "plus"));
}

/** For JS's habit, `reduce(block, start)`. */
function startComesFirst(block: unknown, start: unknown): Error {
  const advice = `: the start value comes first, as in reduce(${brief(start)}, block)`;
  return typeof start === "string"
    ? noMethod(block, start, advice)
    : traced(new TypeError(`expected an operator or a method name, got ${brief(start)}${advice}`));
}

export const inject = query(
  (input, block, args) => {
    if (block && args.length < 2) {
      return foldByBlock(input, block, args.length > 0 ? args[0] : UNSET);
    }
    checkArity("inject", args.length, 1, 2);
    const start = args.length > 1 ? args[0] : UNSET;
    if (isFunction(start) && !isMethodOf(start, args[1])) throw startComesFirst(start, args[1]);
    return foldByOperator(input, undefined, new Operation(args[args.length - 1], start));
  },
  { takes: takes(0, 2), answer: BlockGives.Value, yieldsTwo: true },
);
