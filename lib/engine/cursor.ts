import type { AnyIterator } from "../algorithms/driver.js";
import { each } from "../algorithms/iterating.js";
import { listOf } from "../algorithms/makers.js";
import { SKIP } from "../algorithms/step.js";
import { StopIteration } from "../values/errors.js";
import { respondsTo } from "../values/kinds.js";
import type { Invocation } from "./invocation.js";
import { ARRAY, type Collection } from "./protocol.js";

const NONE: unknown[] = [];

/**
 * Where an enumerator's `next` has got to. Pulling is split into `pull` and `receive`, so that the
 * asynchronous enumerator can wait in between.
 */
export class Cursor {
  /** The element that `peek` has seen, or `SKIP`. */
  lookahead: unknown = SKIP;
  /** The array, whenever nothing is peeked or fed, and `next` need only read it at `at`. */
  ready: unknown[] = NONE;
  at = 0;
  #iterator: AnyIterator | undefined;
  /** Takes the place of the iterator for plain `each` over an array. */
  #items: unknown[] | undefined;
  #end: IteratorReturnResult<unknown> | undefined;
  #fed: unknown = SKIP;
  readonly #invocation: Invocation;

  constructor(invocation: Invocation) {
    this.#invocation = invocation;
  }

  pull(): IteratorResult<unknown, unknown> {
    if (this.#end) return this.#end;
    if (this.#items) {
      const done = this.at >= this.#items.length;
      if (this.at > 0) this.#fed = SKIP;
      return { done, value: done ? this.#invocation.receiver : this.#items[this.at++] };
    }
    if (!this.#iterator) return this.#start();
    const answer = this.#fed === SKIP ? undefined : this.#fed;
    this.#fed = SKIP;
    return this.#iterator.next(answer);
  }

  #start(): IteratorResult<unknown, unknown> {
    const { runtime, method, receiver } = this.#invocation;
    this.#items =
      method.relay === each.relay && !runtime.waits
        ? (receiver as Collection | undefined)?.[ARRAY]
        : undefined;
    if (this.#items) return this.pull();
    this.#iterator = this.#invocation.iterator();
    // What was fed waits for the first `yield`.
    return this.#iterator.next();
  }

  receive(pulled: IteratorResult<unknown, unknown>): void {
    this.ready = NONE;
    if (pulled.done) {
      this.#end = pulled;
      this.#items = undefined;
      throw new StopIteration(undefined, pulled.value);
    }
    this.lookahead = pulled.value;
  }

  /** `pull`, `receive` and `take` in one, where nothing has to be waited for. */
  next(): unknown {
    if (this.lookahead !== SKIP) return this.take();
    try {
      const pulled = this.pull();
      if (!pulled.done && !this.#items) return pulled.value;
      this.receive(pulled);
    } catch (error) {
      this.fail(error);
    }
    return this.take();
  }

  /** After an error, the next call starts from the beginning, as in Ruby. */
  fail(error: unknown): never {
    this.#iterator = undefined;
    throw error;
  }

  take(): unknown {
    const element = this.lookahead;
    this.lookahead = SKIP;
    if (this.#items && this.#fed === SKIP) this.ready = this.#items;
    return element;
  }

  /** An element as the list of values that was yielded. */
  valuesOf(element: unknown): unknown[] {
    return listOf(this.#invocation.yieldsTwo ? (element as unknown[]) : [element]);
  }

  feed(answer: unknown): void {
    if (this.#fed !== SKIP) throw new TypeError("feed value already set: call next first");
    this.#fed = answer;
    this.ready = NONE;
  }

  /** Goes back to the start, and closes the pass that was under way. */
  reset(): unknown {
    const iterator = this.#iterator;
    this.#iterator = this.#items = this.#end = undefined;
    this.ready = NONE;
    this.at = 0;
    this.lookahead = this.#fed = SKIP;
    return iterator?.return?.();
  }

  rewindReceiver(): unknown {
    const { receiver, method } = this.#invocation;
    return !method.derives && respondsTo(receiver, "rewind") ? receiver.rewind() : undefined;
  }
}
