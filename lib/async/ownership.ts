import { type Reader, reading } from "../calls/sources.js";
import { spentError } from "../calls/spent.js";
import type { AnyIterable } from "../pass/source.js";
import { isPending } from "../values/guards.js";
import { disposedError } from "./disposal.js";
import type { Stream } from "./streams/stream.js";

/** Reads a stream once, and closes it once. A pass that its closing cuts short fails. */
export function readOnce(stream: Stream, isIterator: boolean): Reader {
  let isSpent = false;
  let isClosed = false;
  let isDisposed = false;
  let waitingPasses = 0;
  const checked = (next: IteratorResult<unknown>): IteratorResult<unknown> => {
    if (isDisposed) throw disposedError();
    isClosed ||= next.done === true;
    return next;
  };
  const closingBy = (close: () => unknown) => (): unknown => {
    if (isClosed) return undefined;
    isClosed = true;
    return close();
  };
  const open = (source: unknown): AnyIterable => {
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
  };
  return {
    ...reading(open),
    close: closingBy(() => {
      isSpent = true;
      isDisposed = true;
      return stream.close();
    }),
    isBeingRead: () => isSpent && !isClosed,
    reserve() {
      waitingPasses++;
      if (!isSpent) stream.hold?.();
      return () => {
        waitingPasses--;
        if (!isSpent && waitingPasses === 0) stream.release?.();
      };
    },
  };
}
