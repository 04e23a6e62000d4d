import { type Reader, reading, spentError } from "../calls/sources.js";
import type { AnyIterable } from "../pass/source.js";
import { isPending, respondsTo } from "../values/guards.js";
import { disposedError } from "./disposal.js";
import type { MaybeAsyncIterator, Stream } from "./streams.js";

/** An iterator, such as a generator's or that of `events.on`, as a stream. */
export function iteratorStream(source: unknown): Stream | undefined {
  if (!respondsTo(source, "next")) return undefined;
  const open = (): MaybeAsyncIterator =>
    respondsTo(source, Symbol.asyncIterator)
      ? (source[Symbol.asyncIterator]() as MaybeAsyncIterator)
      : (source as unknown as Iterable<unknown>)[Symbol.iterator]();
  return { open, close: () => (source as MaybeAsyncIterator).return?.() };
}

/** Reads a stream once, and closes it once. A pass that its closing cuts short fails. */
export function readOnce(stream: Stream, isIterator: boolean): [Reader, () => unknown] {
  let isSpent = false;
  let isClosed = false;
  let isDisposed = false;
  const checked = (next: IteratorResult<unknown>): IteratorResult<unknown> => {
    if (isDisposed) throw disposedError();
    isClosed ||= next.done === true;
    return next;
  };
  const closingBy = (close: () => unknown) => (): unknown => {
    const wasClosed = isClosed;
    isClosed = true;
    return wasClosed || close();
  };
  const reader = reading((source) => {
    if (isSpent) throw spentError(source);
    const iterator = stream.open();
    // What has `next` but gives another iterator may be read again.
    if (isIterator && iterator !== source) {
      return { [Symbol.iterator]: () => iterator } as AnyIterable;
    }
    isSpent = true;
    const next = (): unknown => {
      const pulled = iterator.next();
      return isPending(pulled) ? pulled.then(checked) : checked(pulled);
    };
    return {
      [Symbol.iterator]: () => ({ next, return: closingBy(() => iterator.return?.()) }),
    } as AnyIterable;
  });
  const close = closingBy(() => {
    isSpent = isDisposed = true;
    return stream.close();
  });
  return [reader, close];
}
