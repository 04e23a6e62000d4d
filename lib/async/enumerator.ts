import { type Call, isCall } from "../calls/call.js";
import { callBehind, rewindReceiver, type SteppingBodies } from "../calls/cursor.js";
import { customStep, generatorCall } from "../calls/generators.js";
import { CALL } from "../calls/protocol.js";
import { enumeratorMembers, lazyMembers } from "../calls/prototypes.js";
import type { EnumeratorMethods } from "../collections/enumerator/signatures.js";
import type { AsyncSourceOf, GivenSize } from "../signatures/common.js";
import type { LazyMethods } from "../signatures/interfaces.js";
import { brand, define } from "../values/members.js";
import { AsyncCursor } from "./cursor.js";
import { ASYNC_DISPOSE, dispose, NESTED } from "./disposal.js";
import { AsyncEnumerable } from "./enumerable.js";
import { PassIterator } from "./iterator.js";
import { allOf, started } from "./promises.js";
import { runtime } from "./runtime.js";

const CURSOR = Symbol();

function cursorOf(enumerator: InstanceType<typeof AsyncEnumeratorClass>): AsyncCursor {
  enumerator[CURSOR] ??= new AsyncCursor(enumerator);
  return enumerator[CURSOR];
}

const AsyncEnumeratorClass = class AsyncEnumerator
  extends (AsyncEnumerable as new () => object)
  implements SteppingBodies
{
  readonly [CALL]: Call;
  [CURSOR]: AsyncCursor | undefined = undefined;

  constructor(generator: unknown, size?: unknown) {
    super();
    const call = isCall(generator) ? generator : generatorCall(runtime, generator, size);
    call.enumerator = this;
    this[CALL] = call;
  }

  next(): Promise<unknown> {
    const cursor = cursorOf(this);
    return cursor.lookAhead(() => cursor.take());
  }

  peek(): Promise<unknown> {
    const cursor = cursorOf(this);
    return cursor.lookAhead(() => cursor.lookahead);
  }

  nextValues(): Promise<unknown> {
    const cursor = cursorOf(this);
    return cursor.lookAhead(() => cursor.valuesOf(cursor.take()));
  }

  peekValues(): Promise<unknown> {
    const cursor = cursorOf(this);
    return cursor.lookAhead(() => cursor.valuesOf(cursor.lookahead));
  }

  feed(answer: unknown): void {
    cursorOf(this).feed(answer);
  }

  rewind(): Promise<this> {
    return cursorOf(this)
      .rewind(() => rewindReceiver(this[CALL]))
      .then(() => this);
  }

  [ASYNC_DISPOSE](): Promise<void> {
    // First, while the passes that it has to abort are still under way.
    const disposal = started(() => dispose(this));
    return allOf([cursorOf(this).dispose(), disposal]);
  }

  [NESTED](): PassIterator {
    return new PassIterator(callBehind(this), true);
  }
};

define(AsyncEnumeratorClass.prototype, ...enumeratorMembers(runtime));
brand(AsyncEnumeratorClass, "AsyncEnumerator");

const AsyncLazyClass = class AsyncLazy extends AsyncEnumeratorClass {
  constructor(source: unknown, step?: unknown, size?: unknown) {
    super(isCall(source) ? source : customStep(runtime, source, step, size));
  }
};

define(AsyncLazyClass.prototype, lazyMembers(runtime));
brand(AsyncLazyClass, "AsyncLazy");

export function enumeratorOf(call: Call): object {
  return new (call.isLazy ? AsyncLazyClass : AsyncEnumeratorClass)(call);
}

export interface AsyncEnumeratorConstructor {
  /**
   * Creates an AsyncEnumerator from a generator function, async or not.
   * @param generator Yields the elements. It is called again for each pass.
   * @param size The number of elements, or a function that returns it, if you know it.
   * @example
   * const ticks = new AsyncEnumerator(async function* () {
   *   yield await Promise.resolve("tick");
   * });
   * await ticks.next(); // => "tick"
   */
  new <T, R = unknown>(
    generator: () => AsyncGenerator<T, R, never> | Generator<T, R, never>,
    size?: GivenSize,
  ): AsyncEnumerator<T, R>;

  readonly prototype: AsyncEnumerator<unknown>;
}

export interface AsyncLazyConstructor {
  /**
   * Creates a lazy step of your own, which yields any number of values for each element of the
   * source.
   * @param source Anything that `fromAsync` takes.
   * @param step A generator function, async or not, that gets one element.
   * @param size The number of values in all, if you know it.
   * @example
   * const lines = new AsyncLazy(["a\nb"], async function* (page) {
   *   yield* (await Promise.resolve(page)).split("\n");
   * });
   * await lines.toA(); // => ["a", "b"]
   */
  new <T, U>(
    source: AsyncSourceOf<T>,
    step: (element: T) => AsyncIterable<U> | Iterable<U>,
    size?: GivenSize,
  ): AsyncLazy<Awaited<U>>;

  readonly prototype: AsyncLazy<unknown>;
}

/**
 * Steps through an async collection on demand, with `await next()`. It also has all the async
 * methods. Calls of `next` and `peek` that overlap are served in order.
 * @example
 * await fromAsync(["a", "b"]).map().withIndex(1, async (s, n) => s + n); // => ["a1", "b2"]
 */
export interface AsyncEnumerator<out T, out R = unknown> extends EnumeratorMethods<T, R, "async"> {
  [Symbol.asyncIterator](): AsyncIterator<T, unknown, unknown>;
  /** Ends the passes that are under way, and closes every stream that this was made from. */
  [Symbol.asyncDispose](): Promise<void>;
}

export const AsyncEnumerator = AsyncEnumeratorClass as unknown as AsyncEnumeratorConstructor;

/**
 * Chains steps such as `map` and `select` over an async collection, and reads only as many elements
 * as the result needs. Get one with `lazy()`.
 * @example
 * await fromAsync(range(1, Infinity)).lazy().map(async (n) => n * 2).first(2); // => [2, 4]
 */
export interface AsyncLazy<out T> extends LazyMethods<T, "asyncLazy"> {
  [Symbol.asyncIterator](): AsyncIterator<T, unknown, unknown>;
  /** Ends the passes that are under way, and closes every stream that this was made from. */
  [Symbol.asyncDispose](): Promise<void>;
}

export const AsyncLazy = AsyncLazyClass as unknown as AsyncLazyConstructor;
