import { iteratorOf, Pass } from "../algorithms/driver.js";
import { type Size, sizeOf } from "../algorithms/method.js";
import type { Source } from "../algorithms/step.js";
import { wrongType } from "../values/conversion.js";
import { brief } from "../values/inspect.js";
import {
  isArray,
  isGeneratorFunction,
  isPlainObject,
  keysOf,
  pairsOf,
  propertyOf,
  respondsTo,
  tagOf,
} from "../values/kinds.js";
import { sharedSymbol } from "../values/members.js";
import { ASYNC_CURE, isSource, openMethod } from "./hosts.js";
import { type Collection, ELEMENTS, type Runtime } from "./protocol.js";

/** How a wrapper reads what it was given. */
export interface Reader {
  pass(): Pass;
  size(): Size;
}

const ENUMERABLE = sharedSymbol("Enumerable");
const ASYNC_ENUMERABLE = sharedSymbol("AsyncEnumerable");

function reading(open: () => Source, size: () => Size): Reader {
  return { pass: () => new Pass(open), size };
}

/** Chooses how to read a source, in the order of preference that `from` documents. */
export function readerFor(runtime: Runtime, source: unknown): Reader {
  const { waits } = runtime;
  const size = (): Size => sizeOf(source);
  const throughEach = reading(() => openMethod(source, "each", [], waits), size);
  if (propertyOf(source, waits ? ASYNC_ENUMERABLE : ENUMERABLE)) {
    const elements = (source as Collection)[ELEMENTS];
    return elements ? { pass: () => elements.call(source), size } : throughEach;
  }
  if (propertyOf(source, ENUMERABLE)) return throughEach;
  if (isSource(source, waits)) {
    return reading(opener(source, waits), () => lengthOf(source) ?? size());
  }
  if (!waits && (isSource(source, true) || tagOf(source) === "AsyncGeneratorFunction")) {
    throw new TypeError(`${brief(source)} is async: ${ASYNC_CURE}`);
  }
  if (respondsTo(source, "each")) return throughEach;
  if (isGeneratorFunction(source)) {
    return reading(
      () => source() as Source,
      () => undefined,
    );
  }
  if (isPlainObject(source)) {
    return reading(
      () => pairsOf(source),
      () => keysOf(source).length,
    );
  }
  throw wrongType(
    source,
    "an iterable, an object with each, a generator function or a plain object",
  );
}

function lengthOf(source: unknown): Size {
  if (typeof source === "string") return [...source].length;
  return isArray(source) || ArrayBuffer.isView(source) ? (source as unknown[]).length : undefined;
}

/** A second pass over an iterator or a stream would be silently empty, so it is refused. */
function opener(source: Source, waits: boolean): () => Source {
  const isStream =
    waits && ["pipe", "getReader", "question"].some((name) => respondsTo(source, name));
  if (!isStream && !respondsTo(source, "next")) return () => source;
  let isSpent = false;
  return () => {
    if (isSpent) {
      throw new Error(
        `${brief(source)} can be read only once: for a second pass, pass the generator function instead of calling it`,
      );
    }
    const iterator = iteratorOf(source, waits);
    isSpent = isStream || iterator === (source as unknown);
    return { [Symbol.iterator]: () => iterator };
  };
}
