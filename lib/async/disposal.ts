import type { Call } from "../calls/call.js";
import { allSourcesOf, isWrapperOrEnumerator, readersIn, sourcesOf } from "../calls/made-from.js";
import { Role } from "../methods/shared/arguments.js";
import { type Block, respondsTo } from "../values/guards.js";
import { sharedSymbol } from "../values/members.js";
import { allOf, started } from "./promises.js";

export const ASYNC_DISPOSE: symbol = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** Under this key a collection of any copy of this package gives an iterator for another pass to read. */
export const NESTED: unique symbol = sharedSymbol("nested") as never;

type Abort = () => Promise<void>;

/** The passes that are under way over each wrapper and enumerator. */
const passes = new WeakMap<object, Set<Abort>>();

/**
 * Lets whatever a call is built on abort its pass, and reserves the streams that it may reach. Gives
 * the function to call when the pass is over.
 */
export function track(call: Call, abort: Abort): () => void {
  const endings: (() => unknown)[] = [];
  let owner = call.enumerator ?? call.receiver;
  for (; isWrapperOrEnumerator(owner); owner = sourcesOf(owner)[0]) {
    const aborts = passes.get(owner) ?? new Set();
    passes.set(owner, aborts.add(abort));
    endings.push(() => aborts.delete(abort));
  }
  const partners = call.method.takes.role === Role.Sources ? call.args : [];
  for (const reader of readersIn(allSourcesOf([call.receiver, ...partners]))) {
    if (reader.reserve) endings.push(reader.reserve());
  }
  return () => endings.splice(0).forEach((end) => end());
}

/** Aborts a collection's own passes, and closes every stream that it was given, at any depth. */
export function dispose(collection: object): Promise<void> {
  const sources = [...allSourcesOf([collection])];
  const ofOtherCopy = sources.filter(
    (source) => respondsTo(source, NESTED) && !isWrapperOrEnumerator(source),
  );
  const readers = readersIn(sources).map((reader) => ({
    reader,
    isBeingRead: reader.isBeingRead?.(),
  }));
  const aborts = [...(passes.get(collection) ?? [])].map(started);
  // A pass knows in which order to close what it is reading.
  const aborted = Promise.allSettled(aborts);
  return allOf([
    ...aborts,
    ...readers.map(({ reader, isBeingRead }) =>
      isBeingRead && aborts.length > 0
        ? aborted.then(() => reader.close?.())
        : started(() => reader.close?.()),
    ),
    ...ofOtherCopy.map((source) =>
      started(() => (source as Record<symbol, Block>)[ASYNC_DISPOSE]()),
    ),
  ]);
}

/** A pass that is cut short has no answer, and half of one must not pass for it. */
export function disposedError(): Error {
  return Object.assign(new Error("the source was disposed of before its end"), {
    name: "AbortError",
  });
}
