import { Fold, type Loop } from "../pass/fold.js";
import { SKIP } from "../pass/stage.js";
import { checkArity } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { type Block, isArray, isTruthy } from "../values/kinds.js";
import { OPTIONAL, takes } from "./arguments.js";
import { type Methods, query } from "./method.js";
import { type Operator, operatorNamed } from "./operators.js";

/** Without a start value, the memo is `SKIP` and the first element takes its place. */
const injecting: Loop<unknown> = (items, source, block, start) => {
  let memo = start;
  if (items) {
    let at = 0;
    if (memo === SKIP && items.length > 0) memo = items[at++];
    for (; at < items.length; at++) memo = block(memo, items[at]);
  } else {
    for (const element of source) memo = memo === SKIP ? element : block(memo, element);
  }
  return memo;
};

const askWithMemo = (element: unknown, block: Block, memo: unknown): unknown =>
  memo === SKIP ? memo : block(memo, element);

const nilIfNone = (memo: unknown): unknown => (memo === SKIP ? undefined : memo);

/** A fold by the name of an operator. Integers are added here, as nothing can go wrong with that. */
class Operation {
  memo: unknown;
  readonly #name: unknown;
  #operator: Operator | undefined;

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
    else
      this.memo =
        memo === SKIP ? element : (this.#operator ??= operatorNamed(this.#name))(memo, element);
  }

  /** `add` for the integers that an array starts with, which can stay in a register. Gives their count. */
  addIntegers(items: readonly unknown[]): number {
    const start = this.memo === SKIP ? 0 : this.memo;
    if (this.#name !== "+" || !Number.isInteger(start)) return 0;
    let total = +(start as number);
    let at = 0;
    for (; at < items.length && Number.isInteger(items[at]); at++) total += items[at] as number;
    if (at > 0) this.memo = total + 0;
    return at;
  }
}

const operating: Loop<Operation> = (items, source, _, operation) => {
  if (items)
    for (let at = operation.addIntegers(items); at < items.length; at++) operation.add(items[at]);
  else for (const element of source) operation.add(element);
  return operation;
};

const memoOf = ({ memo }: Operation): unknown => nilIfNone(memo);

const inject = query(
  (block, args) => {
    if (block && args.length < 2) {
      const start = args.length > 0 ? args[0] : SKIP;
      return new Fold(injecting, block, start, nilIfNone).asking(askWithMemo);
    }
    checkArity("inject", args.length, 1, 2);
    const operation = new Operation(args[args.length - 1], args.length > 1 ? args[0] : SKIP);
    return new Fold(operating, undefined, operation, memoOf);
  },
  { takes: takes(0, 2), answer: "value", yieldsTwo: true },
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
  #other: unknown = SKIP;
  #ownsOther = false;
  #plus: Operator | undefined = undefined;

  constructor(start: unknown) {
    this.#restart(start);
  }

  add(addend: unknown): void {
    if (typeof addend !== "number" || this.#other !== SKIP) return this.#addOther(addend);
    this.#error += roundingError(this.#number, addend);
    this.#number += addend;
  }

  /** `add` for the numbers that an array starts with, which can stay in registers. Gives their count. */
  addNumbers(items: readonly unknown[]): number {
    if (this.#other !== SKIP) return 0;
    let total = +this.#number;
    let error = +this.#error;
    let at = 0;
    for (; at < items.length; at++) {
      const addend = items[at];
      if (typeof addend !== "number") break;
      error += roundingError(total, addend);
      total += addend;
    }
    this.#number = total;
    this.#error = error;
    return at;
  }

  total(): unknown {
    if (this.#other !== SKIP) return this.#other;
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
    this.#other = typeof total === "number" ? SKIP : total;
    this.#number = typeof total === "number" ? total : 0;
    this.#error = 0;
  }
}

const summing: Loop<Sum, Block | undefined> = (items, source, block, sum) => {
  if (!items) for (const element of source) sum.add(block ? block(element) : element);
  else if (block) for (let at = 0; at < items.length; at++) sum.add(block(items[at]));
  else for (let at = sum.addNumbers(items); at < items.length; at++) sum.add(items[at]);
  return sum;
};

const totalOf = (sum: Sum): unknown => sum.total();

const counting: Loop<number, Block | undefined> = (items, source, test, start) => {
  let count = start;
  // Adding the verdict, where an `if` would have to guess it.
  if (!items) for (const element of source) count += +(!test || isTruthy(test(element)));
  else if (test) for (let at = 0; at < items.length; at++) count += +isTruthy(test(items[at]));
  else count += items.length;
  return count;
};

export const folding = {
  inject,
  reduce: inject,
  sum: query(
    (block, args) => new Fold(summing, block, new Sum(args.length > 0 ? args[0] : 0), totalOf),
    { takes: OPTIONAL },
  ),
  count: query(
    (block, args) => {
      return new Fold(counting, args.length > 0 ? (element) => equals(element, args[0]) : block, 0);
    },
    { takes: OPTIONAL },
  ),
} satisfies Methods;
