import { itemsOf } from "../pass/source.js";
import { isArray, isSet, propertyOf, respondsTo, tagOf } from "../values/guards.js";
import { brief } from "../values/inspect.js";

// The kinds of source that live on while nobody reads them. They are known by shape: this entry
// point imports nothing of Node's.

type Next = IteratorResult<unknown, unknown>;

/** An iterator that may be synchronous or not. */
export interface MaybeAsyncIterator {
  next(answer?: unknown): Next | PromiseLike<Next>;
  return?(): unknown;
}

/** A source that is read once, and is kept from harm until then. */
export interface Stream {
  /** The iterator's `return` takes effect at once, also while a `next` is pending. */
  open(): MaybeAsyncIterator;
  /** Closes it, whether it has been opened or not. */
  close(): unknown;
}

interface Emitter {
  on(event: string, listener: (error: unknown) => void): unknown;
  off(event: string, listener: (error: unknown) => void): unknown;
  listenerCount(event: string): number;
  [Symbol.asyncIterator](): AsyncIterator<unknown>;
}

interface Readable extends Emitter {
  readonly readableFlowing?: boolean | null;
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
  pause(): unknown;
  destroy?(): unknown;
}

interface Readline extends Emitter {
  readonly input: Readable & { fd?: number; isTTY?: boolean; writable?: boolean };
  readonly closed?: boolean;
  close(): void;
}

interface WebStream {
  readonly locked: boolean;
  cancel(): Promise<void>;
  getReader(): { read(): Promise<Next>; cancel(): Promise<void>; releaseLock(): void };
}

export const ignore = (): void => undefined;

function readable(stream: Readable): Stream {
  // An "error" event with no listener ends the process. The iterator finds the error when it starts.
  stream.on("error", ignore);
  // A flowing stream drops what nobody takes, and Node sets a child's output flowing when it exits.
  const holdBack = (): unknown => stream.listenerCount("data") === 0 && stream.pause();
  stream.on("resume", holdBack);
  if (stream.readableFlowing) stream.on("readable", ignore);
  let iterator: AsyncIterator<unknown> | undefined;
  let isPulling = false;
  const close = (): unknown => {
    // The iterator's own `return` does nothing before the first `next`, and waits behind a pending one.
    if (!iterator || isPulling) stream.destroy?.();
    return iterator?.return?.();
  };
  return {
    close,
    open() {
      stream.off("resume", holdBack);
      const next = async (): Promise<Next> => {
        isPulling = true;
        try {
          return await (iterator ??= stream[Symbol.asyncIterator]()).next();
        } finally {
          isPulling = false;
        }
      };
      return { next, return: close };
    },
  };
}

function readline(lines: Readline): Stream {
  const { input } = lines;
  const listeners = lines.listenerCount("line");
  // From here on Node queues the lines, and pauses the input when over a thousand are waiting.
  const iterator = lines[Symbol.asyncIterator]();
  let failure: Error | undefined;
  const fail = (reason: string): void => {
    failure ??= new Error(`${brief(lines)} has lost lines: ${reason}`);
    void iterator.return?.();
  };
  // In both cases Node's iterator would wait for ever.
  if (lines.closed && lines.listenerCount("line") > listeners) {
    fail("it was closed before fromAsync got it, which has to be in the tick that creates it");
  }
  const onInputClosed = (): unknown =>
    lines.closed || input.readableEnded || fail("its input was destroyed");
  input.on("close", onInputClosed);
  if (propertyOf(input, "closed") === true) onInputClosed();
  input.on("error", ignore);
  lines.on("error", ignore);

  const close = (): unknown => {
    lines.close();
    // Closing the interface leaves its input open. A terminal or a socket may have another use yet.
    const isShared = input.fd === 0 || input.isTTY || (input.writable && "remoteAddress" in input);
    if (!isShared) input.destroy?.();
    return iterator.return?.();
  };
  const next = async (): Promise<Next> => {
    try {
      const pulled = await iterator.next();
      if (pulled.done && failure) throw failure;
      return pulled;
    } catch (error) {
      await close();
      throw error;
    }
  };
  return { close, open: () => ({ next, return: close }) };
}

/** Through a reader, whose `cancel` ends a pending read. The stream's own iterator would wait for it. */
function web(stream: WebStream): Stream {
  let reader: ReturnType<WebStream["getReader"]> | undefined;
  const release = (): void => {
    reader?.releaseLock();
    reader = undefined;
  };
  return {
    // Cancelling a stream that has failed only repeats its error.
    close: () =>
      reader ? reader.cancel().finally(release) : stream.locked || stream.cancel().catch(ignore),
    open() {
      const opened = (reader = stream.getReader());
      const next = async (): Promise<Next> => {
        let pulled: Next | undefined;
        try {
          return (pulled = await opened.read());
        } finally {
          if (pulled?.done !== false) release();
        }
      };
      return { next, return: () => reader?.cancel().finally(release) };
    },
  };
}

/** Takes charge of a source, if it is a stream. */
export function streamOf(source: unknown): Stream | undefined {
  if (respondsTo(source, "getReader") && respondsTo(source, "cancel")) {
    return web(source as unknown as WebStream);
  }
  if (!respondsTo(source, Symbol.asyncIterator) || !respondsTo(source, "off")) return undefined;
  // Not by `question`, which the interface of a FileHandle's `readLines` lacks.
  if (respondsTo(source, "setPrompt")) return readline(source as unknown as Readline);
  return respondsTo(source, "pipe") ? readable(source as unknown as Readable) : undefined;
}

/**
 * Keeps a promise that rejects before its turn from ending the process. Awaiting it still throws.
 * Any other thenable is left alone, since `then` may be what starts it.
 */
export function guardPromises(source: unknown): void {
  const items = itemsOf(source) ?? source;
  if (!isArray(items) && !isSet(items)) return;
  for (const item of items) {
    if (typeof item === "object" && tagOf(item) === "Promise") {
      (item as Promise<unknown>).catch(ignore);
    }
  }
}
