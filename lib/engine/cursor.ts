import { type AnyIterator, iteratorOf } from "../algorithms/driver.js";
import { listOf } from "../algorithms/makers.js";
import { SKIP } from "../algorithms/step.js";
import { StopIteration } from "../values/errors.js";
import { respondsTo } from "../values/kinds.js";
import type { Invocation } from "./invocation.js";

/**
 * Where an enumerator's `next` has got to. Pulling is split into `pull` and `receive`, so that the
 * asynchronous enumerator can wait in between.
 */
export class Cursor {
  /** The element that `peek` has seen, or `SKIP`. */
  lookahead: unknown = SKIP;
  #iterator: AnyIterator | undefined;
  #end: IteratorReturnResult<unknown> | undefined;
  #fed: unknown = SKIP;
  readonly #invocation: Invocation;

  constructor(invocation: Invocation) {
    this.#invocation = invocation;
  }

  pull(): IteratorResult<unknown, unknown> {
    if (this.#end) return this.#end;
    if (!this.#iterator) {
      const { runtime } = this.#invocation;
      this.#iterator = iteratorOf(runtime.iterate(this.#invocation.pausing()), runtime.waits);
      // What was fed waits for the first `yield`.
      return this.#iterator.next();
    }
    const answer = this.#fed === SKIP ? undefined : this.#fed;
    this.#fed = SKIP;
    return this.#iterator.next(answer);
  }

  receive(pulled: IteratorResult<unknown, unknown>): void {
    if (pulled.done) {
      this.#end = pulled;
      throw new StopIteration(undefined, pulled.value);
    }
    this.lookahead = pulled.value;
  }

  /** After an error, the next call starts from the beginning, as in Ruby. */
  fail(error: unknown): never {
    this.#iterator = undefined;
    throw error;
  }

  take(): unknown {
    const element = this.lookahead;
    this.lookahead = SKIP;
    return element;
  }

  /** An element as the list of values that was yielded. */
  valuesOf(element: unknown): unknown[] {
    return listOf(this.#invocation.yieldsTwo ? (element as unknown[]) : [element]);
  }

  feed(answer: unknown): void {
    if (this.#fed !== SKIP) throw new TypeError("feed value already set: call next first");
    this.#fed = answer;
  }

  /** Goes back to the start, and closes the pass that was under way. */
  reset(): unknown {
    const iterator = this.#iterator;
    this.#iterator = this.#end = undefined;
    this.lookahead = this.#fed = SKIP;
    return iterator?.return?.();
  }

  rewindReceiver(): unknown {
    const { receiver, method } = this.#invocation;
    return !method.derives && respondsTo(receiver, "rewind") ? receiver.rewind() : undefined;
  }
}
