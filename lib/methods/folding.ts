import { type OperatorFunction, operatorNamed } from "../algorithms/operators.js";
import { fold } from "../pass/fold.js";
import { checkArity } from "../values/conversion.js";
import { type Block, isArray, isTruthy } from "../values/guards.js";
import { isUnset, UNSET } from "../values/markers.js";
import { countingEquals } from "./searching.js";
import { OPTIONAL, takes } from "./shared/arguments.js";
import { BlockGives, type Methods, query } from "./shared/method.js";

const askWithMemo = (element: unknown, block: Block, memo: unknown): unknown =>
  isUnset(memo) ? memo : block(memo, element);

const nilIfNone = (memo: unknown): unknown => (isUnset(memo) ? undefined : memo);

/** Without a start value, the memo is `UNSET` and the first element takes its place. */
const injecting = fold<unknown>({
  loop: (items, source, block, start) => {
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
  finish: nilIfNone,
  ask: askWithMemo,
});

/** A fold by the name of an operator. Integers are added here, as nothing can go wrong with that. */
class Operation {
  memo: unknown;
  readonly #name: unknown;
  #operator: OperatorFunction | undefined;

  constructor(name: unknown, start: unknown) {
    this.memo = start;
    this.#name = name;
    this.#operator = typeof name === "string" ? undefined : operatorNamed(name);
  }

  add(element: unknown): void {
    const { memo } = this;
    const areIntegers = Number.isInteger(memo) && Number.isInteger(element);
    // Adding zero turns JS's -0 into the one zero that integers have.
    if (areIntegers && this.#name === "+") this.memo = (memo as number) + (element as number) + 0;
    else {
      this.memo = isUnset(memo)
        ? element
        : (this.#operator ??= operatorNamed(this.#name))(memo, element);
    }
  }

  /** Adds up an array in one go, if it holds nothing but numbers. Says whether it did. */
  addNumbers(items: readonly unknown[]): boolean {
    const start = isUnset(this.memo) ? 0 : this.memo;
    if (this.#name !== "+" || typeof start !== "number" || items.length < 2) return false;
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

const operating = fold<Operation>({
  loop: (items, source, _, operation) => {
    if (!items) for (const element of source) operation.add(element);
    else if (!operation.addNumbers(items)) {
      for (let at = 0; at < items.length; at++) operation.add(items[at]);
    }
    return operation;
  },
  finish: ({ memo }) => nilIfNone(memo),
});

const inject = query(
  (input, block, args) => {
    if (block && args.length < 2) return injecting(input, block, args.length > 0 ? args[0] : UNSET);
    checkArity("inject", args.length, 1, 2);
    const operation = new Operation(args[args.length - 1], args.length > 1 ? args[0] : UNSET);
    return operating(input, undefined, operation);
  },
  { takes: takes(0, 2), answer: BlockGives.Value, yieldsTwo: true },
);

/** What one addition rounds away, exactly (the two-sum algorithm), to be given back at the end. */
function roundingError(total: number, addend: number): number {
  const sum = total + addend;
  const kept = sum - total;
  return total - (sum - kept) + (addend - kept);
}

class Sum {
  #number = 0;
  #error = 0;
  /** The total, while that is no `number`. */
  #other: unknown = UNSET;
  #ownsOther = false;
  #plus: OperatorFunction | undefined = undefined;

  constructor(start: unknown) {
    this.#restart(start);
  }

  add(addend: unknown): void {
    if (typeof addend !== "number" || !isUnset(this.#other)) return this.#addOther(addend);
    this.#error += roundingError(this.#number, addend);
    this.#number += addend;
  }

  /** Takes the numbers that an array starts with, and gives their count. */
  addNumbers(items: readonly unknown[]): number {
    if (!isUnset(this.#other)) return 0;
    // The plus tells engines to keep these in registers.
    let total = +this.#number;
    let error = +this.#error;
    let at = 0;
    for (; at < items.length; at++) {
      const item = items[at];
      if (typeof item !== "number") break;
      error += roundingError(total, item);
      total += item;
    }
    this.#number = total;
    this.#error = error;
    return at;
  }

  total(): unknown {
    if (!isUnset(this.#other)) return this.#other;
    return Number.isFinite(this.#number) ? this.#number + this.#error : this.#number;
  }

  #addOther(addend: unknown): void {
    const other = this.#other;
    if (this.#ownsOther && isArray(addend)) {
      // Nobody else has seen this array, so it can grow in place, in linear time.
      for (const item of addend) (other as unknown[]).push(item);
    } else {
      this.#restart((this.#plus ??= operatorNamed("+"))(this.total(), addend));
      this.#ownsOther = isArray(other) && !("+" in other);
    }
  }

  #restart(total: unknown): void {
    this.#other = typeof total === "number" ? UNSET : total;
    this.#number = typeof total === "number" ? total : 0;
    this.#error = 0;
  }
}

const summing = fold<Sum, Block | undefined>({
  loop: (items, source, block, sum) => {
    if (!items) {
      for (const element of source) sum.add(block === undefined ? element : block(element));
    } else if (block) for (let at = 0; at < items.length; at++) sum.add(block(items[at]));
    else for (let at = sum.addNumbers(items); at < items.length; at++) sum.add(items[at]);
    return sum;
  },
  finish: (sum) => sum.total(),
});

const counting = fold<number, Block | undefined>({
  loop: (items, source, test, start) => {
    let count = start;
    if (!items) {
      for (const element of source) if (test === undefined || isTruthy(test(element))) count++;
    } else if (test) {
      for (let at = 0; at < items.length; at++) if (isTruthy(test(items[at]))) count++;
    } else {
      count += items.length;
    }
    return count;
  },
});

export const folding = {
  inject,
  reduce: inject,
  sum: query(
    (input, block, args) => summing(input, block, new Sum(args.length > 0 ? args[0] : 0)),
    { takes: OPTIONAL },
  ),
  count: query(
    (input, block, args) =>
      args.length > 0 ? countingEquals(input, args[0]) : counting(input, block, 0),
    { takes: OPTIONAL },
  ),
} satisfies Methods;
