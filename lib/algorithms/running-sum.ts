import { isArray } from "../values/guards.js";
import { isUnset, UNSET } from "../values/markers.js";
import { type OperatorFunction, operatorNamed } from "./operators.js";

/** What one addition rounds away, exactly (the two-sum algorithm), to be given back at the end. */
function roundingError(total: number, addend: number): number {
  const sum = total + addend;
  const kept = sum - total;
  return total - (sum - kept) + (addend - kept);
}

/** Ruby's `sum`: numbers are added with compensation for rounding, and anything else by its `+`. */
export class RunningSum {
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
      this.#plus ??= operatorNamed("+");
      this.#restart(this.#plus(this.total(), addend));
      this.#ownsOther = isArray(other) && !("+" in other);
    }
  }

  #restart(total: unknown): void {
    this.#other = typeof total === "number" ? UNSET : total;
    this.#number = typeof total === "number" ? total : 0;
    this.#error = 0;
  }
}
