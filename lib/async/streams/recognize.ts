import { isGeneratorLike, spend } from "../../calls/spent.js";
import { respondsTo } from "../../values/guards.js";
import { ignore } from "../promises.js";
import { type Readable, readableStream } from "./readable.js";
import { type Readline, readlineStream } from "./readline.js";
import type { MaybeAsyncIterator, Stream } from "./stream.js";
import { type WebStream, webStream } from "./web.js";

// The kinds of source that live on while nobody reads them. They are known by shape: this entry
// point imports nothing of Node's.

function recognize(source: unknown): Stream | undefined {
  if (respondsTo(source, "getReader") && respondsTo(source, "cancel")) {
    return webStream(source as unknown as WebStream);
  }
  if (!respondsTo(source, Symbol.asyncIterator)) return undefined;
  if (respondsTo(source, "readSync") && respondsTo(source, "close")) {
    return directoryStream(source as unknown as Directory);
  }
  if (!respondsTo(source, "off")) return undefined;
  // Not by `question`, which the interface of a FileHandle's `readLines` lacks.
  if (respondsTo(source, "setPrompt")) return readlineStream(source as unknown as Readline);
  return respondsTo(source, "pipe") ? readableStream(source as unknown as Readable) : undefined;
}

/** What `fs.opendir` gives. */
interface Directory extends AsyncIterable<unknown> {
  close(): Promise<void>;
}

function directoryStream(directory: Directory): Stream {
  return {
    open: () => directory[Symbol.asyncIterator](),
    // It fails only for a directory that is closed already.
    close: () => directory.close().catch(ignore),
  };
}

/** Takes charge of a source, if it is a stream. */
export function streamOf(source: unknown): Stream | undefined {
  const stream = recognize(source);
  if (!stream) return undefined;
  return {
    ...stream,
    open() {
      spend(source as object);
      return stream.open();
    },
  };
}

/** An iterator, such as a generator's or that of `events.on`, as a stream. */
export function iteratorStream(source: unknown): Stream | undefined {
  if (!respondsTo(source, "next")) return undefined;
  const open = (): MaybeAsyncIterator => {
    const iterator = respondsTo(source, Symbol.asyncIterator)
      ? (source[Symbol.asyncIterator]() as MaybeAsyncIterator)
      : (source as unknown as Iterable<unknown>)[Symbol.iterator]();
    if (iterator === source && isGeneratorLike(source)) spend(source);
    return iterator;
  };
  return { open, close: () => (source as MaybeAsyncIterator).return?.() };
}
