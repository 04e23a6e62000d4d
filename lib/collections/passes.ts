import { ELEMENTS } from "../calls/protocol.js";
import { Pass } from "../pass/pass.js";
import { type AnyIterable, inheritFromIterator } from "../pass/source.js";
import { traced } from "../values/trace.js";

// Refilling a Hash or a HashSet during a pass over it would start that pass over, so Ruby refuses it.

const openPasses = new WeakMap<object, { count: number }>();

/** An iterator of a Hash or a HashSet, which counts as a pass until it ends or is closed. */
export class CountedPass {
  declare [Symbol.iterator]: () => this;
  private readonly iterator: Iterator<unknown>;
  private open: { count: number } | undefined;

  constructor(keyed: object, elements: Iterable<unknown>) {
    this.iterator = elements[Symbol.iterator]();
    this.open = openPasses.get(keyed);
    if (this.open === undefined) {
      this.open = { count: 0 };
      openPasses.set(keyed, this.open);
    }
    this.open.count++;
  }

  next(): IteratorResult<unknown> {
    const next = this.iterator.next();
    if (next.done) this.leave();
    return next;
  }

  return(): IteratorResult<unknown> {
    this.leave();
    return this.iterator.return?.() ?? { value: undefined, done: true };
  }

  private leave(): void {
    if (this.open !== undefined) this.open.count--;
    this.open = undefined;
  }
}

inheritFromIterator(CountedPass);

const openCounted = (keyed: Iterable<unknown>): AnyIterable => new CountedPass(keyed, keyed);

export const keyedElements = {
  [ELEMENTS](this: Iterable<unknown>): Pass {
    return new Pass(this, openCounted);
  },
};

export function refuseDuringPass(keyed: object, name: string): void {
  if (!openPasses.get(keyed)?.count) return;
  throw traced(
    new Error(
      `${name} during iteration: do it after the pass, or rewind an enumerator that is half read`,
    ),
  );
}
