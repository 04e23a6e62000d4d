import { checkArity } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { type Block, isArray, isTruthy } from "../values/kinds.js";
import { type Call, type Method, type Methods, OPTIONAL } from "./method.js";
import { type Operator, operatorNamed } from "./operators.js";
import { SKIP, Step } from "./step.js";

/** Without a start value, `memo` is `SKIP` and the first element takes its place. */
export function injecting(combine: Operator, memo: unknown): Step {
  return new Step(
    (element) => (memo === SKIP ? SKIP : combine(memo, element)),
    (element, answer) => (memo = answer === SKIP ? element : answer),
    () => (memo === SKIP ? undefined : memo),
  );
}

/** What one addition rounds away, exactly (the two-sum algorithm), to be given back at the end. */
export function roundingError(total: number, addend: number): number {
  const sum = total + addend;
  const kept = sum - total;
  return total - (sum - kept) + (addend - kept);
}

export function compensated(total: number, error: number): number {
  return Number.isFinite(total) ? total + error : total;
}

export class Sum {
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
    const other = this.#other;
    if (other === SKIP && typeof addend === "number") {
      this.#error += roundingError(this.#number, addend);
      this.#number += addend;
    } else if (this.#ownsOther && isArray(addend)) {
      // Nobody else has seen this array, so it can grow in place, in linear time.
      for (const item of addend) (other as unknown[]).push(item);
    } else {
      this.#restart((this.#plus ??= operatorNamed("+"))(this.total(), addend));
      this.#ownsOther = isArray(other) && !("+" in other);
    }
  }

  total(): unknown {
    return this.#other === SKIP ? compensated(this.#number, this.#error) : this.#other;
  }

  #restart(total: unknown): void {
    this.#other = typeof total === "number" ? SKIP : total;
    this.#number = typeof total === "number" ? total : 0;
    this.#error = 0;
  }
}

function summing(block: Block | undefined, start: unknown): Step {
  const sum = new Sum(start);
  return new Step(
    block,
    (_, addend) => sum.add(addend),
    () => sum.total(),
  );
}

/** The test that `count` and `findIndex` share: a value to equal wins over a block. */
export function valueOrBlock(block: Block | undefined, { args }: Call): Block | undefined {
  return args.length > 0 ? (element) => equals(element, args[0]) : block;
}

const inject: Method = {
  arity: [0, 2],
  yieldsTwo: true,
  fold(block, { name, args }) {
    if (block && args.length < 2) return [injecting(block, args.length > 0 ? args[0] : SKIP)];
    checkArity(name, args.length, 1, 2);
    return [injecting(operatorNamed(args.at(-1)), args.length > 1 ? args[0] : SKIP)];
  },
};

export const folding = {
  inject,
  reduce: inject,
  sum: {
    arity: OPTIONAL,
    fold: (block, { args }) => [summing(block, args.length > 0 ? args[0] : 0)],
  },
  count: {
    arity: OPTIONAL,
    fold(block, call) {
      const test = valueOrBlock(block, call);
      let count = 0;
      return [
        new Step(
          test,
          (_, answer) => (!test || isTruthy(answer)) && count++,
          () => count,
        ),
      ];
    },
  },
} satisfies Methods;
