import { inheritFromIterator } from "../pass/source.js";

// Ways through an array, each faster than a generator. They follow its changes.

/** Gives the elements a number of times over. */
export class Repeater {
  declare [Symbol.iterator]: () => this;
  readonly items: unknown[];
  private at = 0;
  private rounds: number;

  constructor(items: unknown[], rounds: number) {
    this.items = items;
    this.rounds = rounds;
  }

  next(): IteratorResult<unknown> {
    const { items } = this;
    if (this.at >= items.length) {
      this.at = 0;
      this.rounds--;
    }
    const done = this.rounds <= 0 || items.length === 0;
    return { value: done ? undefined : items[this.at++], done };
  }
}

/** Goes from the last element to the first. */
export class Backwards {
  declare [Symbol.iterator]: () => this;
  at = Infinity;
  private readonly items: unknown[];

  constructor(items: unknown) {
    this.items = items as unknown[];
  }

  next(): IteratorResult<unknown> {
    this.at = Math.min(this.at, this.items.length) - 1;
    const done = this.at < 0;
    return { value: done ? undefined : this.items[this.at], done };
  }
}

[Repeater, Backwards].forEach(inheritFromIterator);
