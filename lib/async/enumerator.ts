import { SKIP } from "../algorithms/step.js";
import { Cursor } from "../engine/cursor.js";
import { customStep, generating } from "../engine/generators.js";
import { Invocation } from "../engine/invocation.js";
import { INVOCATION } from "../engine/protocol.js";
import { enumeratorMembers, lazyMembers } from "../engine/prototypes.js";
import type { AsyncSourceOf } from "../signatures/common.js";
import type { EnumeratorMethods } from "../signatures/enumerating.js";
import type { LazyMethods } from "../signatures/lazy.js";
import { brand, define } from "../values/members.js";
import { AsyncEnumerable } from "./enumerable.js";
import { Queue, runtime } from "./runtime.js";

const AsyncEnumeratorClass = class AsyncEnumerator extends (AsyncEnumerable as new () => object) {
  readonly [INVOCATION]: Invocation;
  readonly #queue = new Queue();
  readonly #cursor: Cursor;

  constructor(generator: unknown, size?: unknown) {
    super();
    const invocation =
      generator instanceof Invocation ? generator : generating(runtime, generator, size);
    invocation.enumerator = this;
    this[INVOCATION] = invocation;
    this.#cursor = new Cursor(invocation);
  }

  next(): Promise<unknown> {
    return this.#lookAhead((cursor) => cursor.take());
  }

  peek(): Promise<unknown> {
    return this.#lookAhead((cursor) => cursor.lookahead);
  }

  nextValues(): Promise<unknown> {
    return this.#lookAhead((cursor) => cursor.valuesOf(cursor.take()));
  }

  peekValues(): Promise<unknown> {
    return this.#lookAhead((cursor) => cursor.valuesOf(cursor.lookahead));
  }

  feed(answer: unknown): void {
    this.#cursor.feed(answer);
  }

  rewind(): Promise<this> {
    return this.#queue.add(async () => {
      await this.#cursor.reset();
      await this.#cursor.rewindReceiver();
      return this;
    });
  }

  #lookAhead(read: (cursor: Cursor) => unknown): Promise<unknown> {
    const cursor = this.#cursor;
    return this.#queue.add(async () => {
      try {
        if (cursor.lookahead === SKIP) cursor.receive(await Promise.resolve(cursor.pull()));
      } catch (error) {
        cursor.fail(error);
      }
      return read(cursor);
    });
  }
};

define(AsyncEnumeratorClass.prototype, ...enumeratorMembers(runtime));
brand(AsyncEnumeratorClass, "AsyncEnumerator");

const AsyncLazyClass = class AsyncLazy extends AsyncEnumeratorClass {
  constructor(source: unknown, step?: unknown) {
    super(source instanceof Invocation ? source : customStep(runtime, source, step));
  }
};

define(AsyncLazyClass.prototype, lazyMembers(runtime));
brand(AsyncLazyClass, "AsyncLazy");

export function enumeratorOf(invocation: Invocation): object {
  return new (invocation.isLazy ? AsyncLazyClass : AsyncEnumeratorClass)(invocation);
}

export interface AsyncEnumeratorConstructor {
  /**
   * Makes an AsyncEnumerator of a generator function, async or not.
   * @example
   * const ticks = new AsyncEnumerator(async function* () {
   *   yield await Promise.resolve("tick");
   * });
   * await ticks.next(); // => "tick"
   */
  new <T, R = unknown>(
    generator: () => AsyncGenerator<T, R, never> | Generator<T, R, never>,
    size?: number | null | (() => number | null | undefined),
  ): AsyncEnumerator<T, R>;

  readonly prototype: AsyncEnumerator<unknown>;
}

export interface AsyncLazyConstructor {
  /**
   * Makes a custom lazy step, which yields any number of values for each element of the source.
   * @example
   * const lines = new AsyncLazy(["a\nb"], async function* (page) {
   *   yield* (await Promise.resolve(page)).split("\n");
   * });
   * await lines.toA(); // => ["a", "b"]
   */
  new <T, U>(
    source: AsyncSourceOf<T>,
    step: (element: T) => AsyncIterable<U> | Iterable<U>,
  ): AsyncLazy<U>;

  readonly prototype: AsyncLazy<unknown>;
}

/**
 * An Enumerator over an asynchronous collection. Overlapping `next` and `peek` calls are served in order.
 * @example
 * await fromAsync(["a", "b"]).map().withIndex(1, async (s, n) => s + n); // => ["a1", "b2"]
 */
export interface AsyncEnumerator<out T, out R = unknown> extends EnumeratorMethods<T, R, "async"> {
  [Symbol.asyncIterator](): AsyncIterator<T, unknown, unknown>;
}

export const AsyncEnumerator = AsyncEnumeratorClass as unknown as AsyncEnumeratorConstructor;

/**
 * A Lazy over an asynchronous collection.
 * @example
 * await fromAsync(range(1, Infinity)).lazy().map(async (n) => n * 2).first(2); // => [2, 4]
 */
export interface AsyncLazy<out T> extends LazyMethods<T, "asyncLazy"> {
  [Symbol.asyncIterator](): AsyncIterator<T, unknown, unknown>;
}

export const AsyncLazy = AsyncLazyClass as unknown as AsyncLazyConstructor;
