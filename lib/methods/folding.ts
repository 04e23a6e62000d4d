import { END } from "../pass/feed.js";
import { Fold, type Loop } from "../pass/fold.js";
import { SKIP } from "../pass/stage.js";
import { checkArity } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { type Block, isArray, isTruthy } from "../values/kinds.js";
import { OPTIONAL, takes } from "./arguments.js";
import { type Methods, query } from "./method.js";
import { type Operator, operatorNamed } from "./operators.js";

/** Without a start value, the memo is `SKIP` and the first element takes its place. */
const injecting: Loop<unknown> = (items, feed, block, start) => {
  let at = 0;
  let memo = start !== SKIP ? start : items.length > 0 ? items[at++] : feed.pull();
  if (memo === END) return SKIP;
  for (; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return memo;
    memo = block(memo, element);
  }
};

const askWithMemo = (element: unknown, block: Block, memo: unknown): unknown =>
  memo === SKIP ? memo : block(memo, element);

const nilIfNone = (memo: unknown): unknown => (memo === SKIP ? undefined : memo);

interface Operation {
  memo: unknown;
  readonly name: unknown;
  /** Made on demand, since integers seldom need it. */
  operator: Operator | undefined;
}

const operating: Loop<Operation> = (items, feed, _, operation) => {
  const [adds, multiplies] = [operation.name === "+", operation.name === "*"];
  let { memo } = operation;
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) break;
    if ((adds || multiplies) && Number.isInteger(memo) && Number.isInteger(element)) {
      const [left, right] = [memo as number, element as number];
      // Adding zero turns JS's -0 into the one zero that integers have.
      memo = (adds ? left + right : left * right) + 0;
    } else if (memo === SKIP) {
      memo = element;
    } else {
      memo = (operation.operator ??= operatorNamed(operation.name))(memo, element);
    }
  }
  operation.memo = memo;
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
    const name = args[args.length - 1];
    const operator = typeof name === "string" ? undefined : operatorNamed(name);
    const memo = args.length > 1 ? args[0] : SKIP;
    return new Fold(operating, undefined, { memo, name, operator }, memoOf);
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
    let [total, error, at] = [this.#number, this.#error, 0];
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

const summing: Loop<Sum, Block | undefined> = (items, feed, block, sum) => {
  for (let at = block ? 0 : sum.addNumbers(items); ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return sum;
    sum.add(block === undefined ? element : block(element));
  }
};

const totalOf = (sum: Sum): unknown => sum.total();

const counting: Loop<number, Block | undefined> = (items, feed, test, start) => {
  let count = test ? start : start + items.length;
  for (let at = test ? 0 : items.length; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return count;
    if (test === undefined || isTruthy(test(element))) count++;
  }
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
      const value = args[0];
      return new Fold(counting, args.length > 0 ? (element) => equals(element, value) : block, 0);
    },
    { takes: OPTIONAL },
  ),
} satisfies Methods;
