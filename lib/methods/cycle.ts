import { emptyBuffer } from "../algorithms/results.js";
import { inheritFromIterator, NO_ITEMS } from "../pass/source.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { toInteger } from "../values/conversion.js";
import { isNil, type Nil } from "../values/guards.js";
import { OPTIONAL } from "./shared/arguments.js";
import { nothing, resized, traversal } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Repeats the elements in a loop, `times` times or for ever. The source is read only once.
     * Without a function it returns an Enumerator, from which `first(n)` takes as many as you need.
     * @example
     * from([1, 2]).cycle().first(5); // => [1, 2, 1, 2, 1]
     */
    cycle(times?: number | Nil): Walk<F, T, undefined>;
    cycle(block: (element: T) => unknown): Gives<F, undefined>;
    cycle(times: number | Nil, block: (element: T) => unknown): Gives<F, undefined>;
  }
}

/** Gives the elements of an array a number of times over, and follows its changes. */
class Rounds {
  declare [Symbol.iterator]: () => this;
  readonly items: unknown[];
  private at = 0;
  private left: number;

  constructor(items: unknown[], rounds: number) {
    this.items = items;
    this.left = rounds;
  }

  next(): IteratorResult<unknown> {
    const { items } = this;
    if (this.at >= items.length) {
      this.at = 0;
      this.left--;
    }
    const done = this.left <= 0 || items.length === 0;
    return { value: done ? undefined : items[this.at++], done };
  }
}

inheritFromIterator(Rounds);

function roundsOf(times: unknown): number {
  return isNil(times) ? Infinity : Math.max(toInteger(times), 0);
}

const remember: Take<Rounds> = (element, _, { state: { items } }) => {
  items[items.length] = element;
  return element;
};

const laterRounds = (rounds: Rounds): Rounds => rounds;

// Enumerable's keeps what it has read. Array's, and so a List's, reads in place.
export const cycle = traversal(
  (pass, { receiver, args }) => {
    const rounds = roundsOf(args[0]);
    if (rounds === 0) return pass.from(NO_ITEMS);
    if (pass.items() === receiver) return pass.from(new Rounds(receiver as unknown[], rounds));
    return pass.through(
      stage(undefined, remember, new Rounds(emptyBuffer(), rounds - 1), laterRounds),
    );
  },
  {
    takes: OPTIONAL,
    result: nothing,
    isEndless: ({ args }) => isNil(args[0]),
    size: resized((size, times) =>
      size === 0 || roundsOf(times) === 0 ? 0 : size * roundsOf(times),
    ),
  },
);
