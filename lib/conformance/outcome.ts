import { AsyncEnumerator } from "../async/index.js";
import { Enumerator } from "../index.js";
import {
  type Block,
  isArray,
  isObject,
  isPending,
  propertyOf,
  respondsTo,
  tagOf,
} from "../values/guards.js";
import { VISIT } from "./blocks.js";
import { attempting, callMixin, type Mode, type Steps } from "./mode.js";
import type { Probe } from "./probes.js";

/** What one call did. */
export interface Outcome {
  /** What it gave, once that has been awaited, or else what it threw. */
  readonly result: unknown;
  readonly isThrown: boolean;
  readonly isPromise: boolean;
  /** The arguments of each call of its block. An enumerator adds to these as it is read. */
  readonly calls: unknown[];
}

export function isEnumerator(value: unknown): boolean {
  return value instanceof Enumerator || value instanceof AsyncEnumerator;
}

export const isIterator = (value: unknown): boolean => /Iterator$|Generator$/.test(tagOf(value));

/** The probe's block, noting its calls. On an async class it is async, and notes any overlap. */
function recording(mode: Mode, { block }: Probe, calls: unknown[]): Block[] {
  if (!block) return [];
  if (block.isComparator) return [block.run];
  const record: Block = (...values) => {
    calls.push(values);
    return block.run(...values);
  };
  if (!mode.isAsync) return [record];
  let isBusy = false;
  const recordLater: Block = async (...values) => {
    if (isBusy) calls.push("a call before the last one had settled");
    isBusy = true;
    await Promise.resolve();
    isBusy = false;
    return record(...values);
  };
  return [recordLater];
}

export function* outcomeOf(
  mode: Mode,
  subject: object,
  method: unknown,
  probe: Probe,
): Steps<Outcome> {
  const calls: unknown[] = [];
  const args = [...probe.args.map(({ make }) => make()), ...recording(mode, probe, calls)];
  let isPromise = false;
  try {
    const returned: unknown = Reflect.apply(method as Block, subject, args);
    isPromise = isPending(returned);
    return { result: yield returned, isThrown: false, isPromise, calls };
  } catch (error) {
    return { result: error, isThrown: true, isPromise, calls };
  }
}

/** At most `limit` elements of an enumerator, or of whatever a class has in place of one. */
function* yieldsOf(mode: Mode, source: unknown, limit: number): Steps<unknown> {
  return yield callMixin(mode, mode.wrap(source as never), "first", limit);
}

/**
 * An outcome as data to compare: its value, what its enumerator yields, or what its visiting block saw.
 * @param takesAnyIterable The class has no mixin, and Ruby's answer is an Enumerator.
 */
export function* answerOf(
  mode: Mode,
  subject: object,
  { block }: Probe,
  { result, isThrown, calls }: Outcome,
  limit: number,
  takesAnyIterable = false,
): Steps<unknown> {
  if (isThrown) return result;
  const shown = result === subject ? "the receiver" : result;
  if (block === VISIT) return { visited: calls, result: shown };
  const isIterable =
    isObject(result) && (mode.iterator in result || isArray(result) || respondsTo(result, "each"));
  if (isEnumerator(result) || (takesAnyIterable && isIterable)) {
    return { yields: yield* attempting(yieldsOf(mode, result, limit)) };
  }
  return isIterator(result) ? yield* attempting(yieldsOf(mode, result, limit)) : shown;
}

/** How many elements `lazy().first(1)` reads from `each`; or nil, if the instance cannot be watched. */
export function* pulledByLazy(mode: Mode, subject: object): Steps<number | undefined> {
  const each = propertyOf(subject, "each") as Block;
  let pulled = 0;
  function watched(this: unknown): unknown {
    const lazy = callMixin(mode, { each: () => each.call(this) }, "lazy") as Record<"map", Block>;
    return lazy.map((element: unknown) => {
      pulled++;
      return element;
    });
  }
  if (!Reflect.defineProperty(subject, "each", { value: watched, configurable: true })) {
    return undefined;
  }
  yield* attempting(yieldsOf(mode, (subject as Record<"lazy", Block>).lazy(), 1));
  return pulled;
}
