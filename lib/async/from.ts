import { Call } from "../calls/call.js";
import { isSource } from "../calls/hosts.js";
import { DEPTH, depthAbove, depthOf } from "../calls/protocol.js";
import { type Reader, readerFor } from "../calls/sources.js";
import { READER, type Wrapping } from "../calls/made-from.js";
import { wrapperMembers } from "../calls/wrapper.js";
import { Enumerable } from "../collections/enumerable/enumerable.js";
import { each } from "../methods/each.js";
import { SOURCE } from "../pass/source.js";
import type {
  AsyncSourceOf,
  Dictionary,
  ElementOf,
  HasOverridingEach,
  PairOf,
  PlainObject,
} from "../signatures/common.js";
import { respondsTo } from "../values/guards.js";
import { define } from "../values/members.js";
import { ASYNC_DISPOSE, dispose, NESTED } from "./disposal.js";
import { AsyncEnumerable } from "./enumerable.js";
import type { AsyncEnumerator } from "./enumerator.js";
import { PassIterator } from "./iterator.js";
import { readOnce } from "./ownership.js";
import { guardPromises } from "./promises.js";
import { runtime } from "./runtime.js";
import { iteratorStream, streamOf } from "./streams/recognize.js";

/** What `fromAsync` gives. */
export interface AsyncWrapper<out T> extends AsyncEnumerable<T> {
  /**
   * Calls the function with each element, and awaits it each time. Without a function it returns an
   * AsyncEnumerator.
   * @example
   * await fromAsync("ab").each().next(); // => "a"
   */
  each(): AsyncEnumerator<T, this>;
  each(block: (element: T) => unknown): Promise<this>;
  /**
   * Holds the number of elements if the source knows it without being read, and else `undefined`.
   * To count them, use `count`.
   * @example
   * fromAsync([1, 2]).size; // => 2
   */
  readonly size: number | undefined;
  /**
   * Describes the source as text for `JSON.stringify`, which cannot wait for the elements.
   * @example
   * fromAsync([1]).toJSON(); // => "[1]"
   */
  toJSON(): string;
  /** Ends the passes that are under way, and closes every stream that this was made from. */
  [Symbol.asyncDispose](): Promise<void>;
}

class AsyncWrapperClass implements Wrapping {
  readonly [SOURCE]: unknown;
  readonly [READER]: Reader;
  readonly [DEPTH]: number;

  constructor(source: unknown) {
    const isHost =
      source instanceof AsyncEnumerable ||
      (source instanceof Enumerable && !respondsTo(source, Symbol.asyncIterator));
    const live = isHost ? undefined : streamOf(source);
    const stream = live ?? (!isHost && isSource(source, true) && iteratorStream(source));
    guardPromises(source);
    this[SOURCE] = source;
    this[DEPTH] = depthAbove(depthOf(source));
    this[READER] = stream ? readOnce(stream, !live) : readerFor(source, true);
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return dispose(this);
  }

  [NESTED](): PassIterator {
    return new PassIterator(new Call(runtime, "each", each, this, []), true);
  }
}

define(AsyncWrapperClass.prototype, ...wrapperMembers(runtime));
Object.setPrototypeOf(AsyncWrapperClass.prototype, AsyncEnumerable.prototype);

/**
 * Wraps a stream, an async iterable or anything that `from` takes, so that it has all the async
 * methods. As with `for await`, an element that is a promise is awaited. An iterator or a stream
 * can be read only once, and loses nothing until then.
 * @param source An async or synchronous iterable, a generator function, an object with `each`, or a
 * plain object.
 * @example
 * await fromAsync([1, Promise.resolve(2)]).sum(); // => 3
 */
export function fromAsync<Source extends Iterable<unknown>>(
  source: Source & HasOverridingEach<Source>,
): AsyncWrapper<Awaited<ElementOf<Source>>>;
export function fromAsync<T>(source: AsyncSourceOf<T>): AsyncWrapper<Awaited<T>>;
export function fromAsync<Source extends AsyncSourceOf<unknown>>(
  source: Source,
): AsyncWrapper<Awaited<ElementOf<Source>>>;
export function fromAsync<Source extends object>(
  source: PlainObject<Source>,
): AsyncWrapper<PairOf<Source>>;
export function fromAsync<K extends PropertyKey, V>(
  source: Dictionary<K, V>,
): AsyncWrapper<[string, V]>;
export function fromAsync(source: unknown): unknown {
  return new AsyncWrapperClass(source);
}
