import { type Size, sizeOf } from "../methods/shared/method.js";
import { type Closable, Pass } from "../pass/pass.js";
import type { AnyIterable } from "../pass/source.js";
import { wrongType } from "../values/conversion.js";
import {
  type Block,
  isArray,
  isAsyncFunction,
  isFunction,
  isGeneratorFunction,
  isPlainObject,
  isSyncGeneratorFunction,
  keysOf,
  pairsOf,
  propertyOf,
  respondsTo,
  type Table,
  tagOf,
} from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { isStandard, sharedSymbol } from "../values/members.js";
import { traced } from "../values/trace.js";
import { ASYNC_FIX, isSource, openMethod } from "./hosts.js";
import { passOver } from "./inputs.js";
import { hasStandardEach } from "./protocol.js";
import { spentError } from "./spent.js";

/** How a wrapper reads what it was given. */
export interface Reader {
  pass(source: unknown, isAsync: boolean): Pass;
  size(source: unknown): Size;
  /** Closes a source that is read only once, even if no pass has reached it. */
  close?(): unknown;
  /** Whether a pass has opened that source. */
  isBeingRead?(): boolean;
  /** Keeps a stream for a pass that may reach it. Gives the function to call when that is over. */
  reserve?(): () => void;
}

const ENUMERABLE = sharedSymbol("Enumerable");
const ASYNC_ENUMERABLE = sharedSymbol("AsyncEnumerable");

function sizeOfIterable(source: unknown): Size {
  if (typeof source === "string") return [...source].length;
  return isArray(source) || ArrayBuffer.isView(source)
    ? (source as unknown[]).length
    : sizeOf(source);
}

export function reading(
  open: (source: unknown, isAsync: boolean) => AnyIterable,
  size = sizeOfIterable,
): Reader {
  return { pass: (source, isAsync) => new Pass(source, () => open(source, isAsync)), size };
}

export const ITERABLE = reading((source) => source as AnyIterable);
const THROUGH_EACH = reading((source, isAsync) => openMethod(source, "each", [], isAsync), sizeOf);
const GENERATOR = reading((source) => (source as Block)() as AnyIterable);
const PAIRS = reading(
  (source) => pairsOf(source as Table),
  (source) => keysOf(source as Table).length,
);

const COLLECTION: Reader = {
  pass(source, isAsync) {
    const pass = passOver(source, isAsync);
    pass.takesAnswers = false;
    return pass;
  },
  size: sizeOf,
};

function readingIterator(source: Iterable<unknown> & Closable): Reader {
  let isSpent = false;
  const open = (): AnyIterable => {
    if (isSpent) throw spentError(source);
    const iterator = source[Symbol.iterator]();
    isSpent = iterator === (source as unknown);
    return { [Symbol.iterator]: () => iterator };
  };
  const close = (): void => {
    if (isSpent || source.return === undefined) return;
    isSpent = true;
    source.return();
  };
  return { ...reading(open), close };
}

/** Only a call tells a compiled generator function from any other. What it gives serves the first pass. */
function readingCompiled(generator: Block, isAsync: boolean): Reader | undefined {
  let first = generator.length === 0 && !isAsyncFunction(generator) && generator();
  if (!respondsTo(first, "next") || !isSource(first, true)) return undefined;
  if (!isSource(first, isAsync)) throw isAsyncError(generator);
  return reading(() => {
    const generated = first || generator();
    first = false;
    return generated as AnyIterable;
  });
}

function isAsyncError(source: unknown): TypeError {
  return traced(new TypeError(`${brief(source)} is async: ${ASYNC_FIX}`));
}

/** Whether `for await` would read an object's own iterator, where its `each` is synchronous. */
function prefersAsyncIterator(source: unknown): boolean {
  const iterator = propertyOf(source, Symbol.asyncIterator);
  if (!isFunction(iterator) || isStandard(iterator)) return false;
  return (
    !propertyOf(source, ASYNC_ENUMERABLE) || isSyncGeneratorFunction(propertyOf(source, "each"))
  );
}

/** Chooses how to read a source, in the order of preference that `from` documents. */
export function readerFor(source: unknown, isAsync: boolean): Reader {
  if (isArray(source) && hasStandardEach(source)) return ITERABLE;
  if (isAsync && prefersAsyncIterator(source)) return ITERABLE;
  if (propertyOf(source, isAsync ? ASYNC_ENUMERABLE : ENUMERABLE)) return COLLECTION;
  if (propertyOf(source, ENUMERABLE)) return THROUGH_EACH;
  if (isSource(source, isAsync)) {
    const mayBeIterator = respondsTo(source, "next") && isSource(source, false);
    return mayBeIterator ? readingIterator(source as Iterable<unknown>) : ITERABLE;
  }
  if (!isAsync && (isSource(source, true) || tagOf(source) === "AsyncGeneratorFunction")) {
    throw isAsyncError(source);
  }
  if (respondsTo(source, "each")) return THROUGH_EACH;
  if (isGeneratorFunction(source)) return GENERATOR;
  if (isPlainObject(source)) return PAIRS;
  const reader = isFunction(source) && readingCompiled(source, isAsync);
  if (reader) return reader;
  throw wrongType(
    source,
    "an iterable, an object with each, a generator function or a plain object",
  );
}
