import { arrayOf } from "../algorithms/results.js";
import { inheritFromIterator } from "../pass/source.js";
import { holding } from "../pass/stage.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { FORWARDED } from "./shared/arguments.js";
import { traversal } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Iterates backwards, from the last element to the first. It calls the function with each, or
     * without one returns an Enumerator. Most sources have to be read to their end first.
     * @example
     * from([1, 2, 3]).reverseEach().toA(); // => [3, 2, 1]
     */
    reverseEach(): Walk<F, T, this>;
    reverseEach(block: (element: T) => unknown): Gives<F, this>;
  }
}

/** Goes through an array from its last element to its first, and follows its changes. */
export class Backwards {
  declare [Symbol.iterator]: () => this;
  at = Infinity;
  private readonly items: readonly unknown[];

  constructor(items: readonly unknown[]) {
    this.items = items;
  }

  next(): IteratorResult<unknown> {
    this.at = Math.min(this.at, this.items.length) - 1;
    const done = this.at < 0;
    return { value: done ? undefined : this.items[this.at], done };
  }
}

inheritFromIterator(Backwards);

const backwards = (all: unknown[]): unknown[] => all.reverse();

// Enumerable's keeps what it has read. Array's, and so a List's, reads in place.
export const reverseEach = traversal(
  (pass, call) => {
    const items = pass.items();
    if (!items) return call.finite(pass).through(holding(backwards));
    return pass.from(items === call.receiver ? new Backwards(items) : backwards(arrayOf(items)));
  },
  { takes: FORWARDED },
);
