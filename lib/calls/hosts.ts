import type { AnyIterable } from "../pass/source.js";
import type { Each } from "../signatures/common.js";
import {
  classNameOf,
  isBuiltIn,
  isFunction,
  isGeneratorFunction,
  isObject,
  isPending,
  propertyOf,
  respondsTo,
  tagOf,
} from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { isStandard } from "../values/members.js";
import { traced } from "../values/trace.js";
import { isGeneratorLike, spend } from "./spent.js";

export const ASYNC_FIX = 'use "ruby-enumerable/async"';

export function isSource(value: unknown, isAsync: boolean): value is AnyIterable {
  return (
    isFunction((value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator]) ||
    (isAsync && respondsTo(value, Symbol.asyncIterator))
  );
}

/** Calls a user's `each`, or another generator method, and explains the usual mistakes. */
export function openMethod(
  host: unknown,
  name: PropertyKey,
  args: readonly unknown[],
  isAsync: boolean,
): AnyIterable {
  const method =
    name === "each" ? (host as Partial<Each<unknown>> | undefined)?.each : propertyOf(host, name);
  if (!isFunction(method)) throw unusableEach(host, name, "is missing", isAsync);
  if ((method as { isMobXFlow?: boolean }).isMobXFlow) {
    throw traced(
      new TypeError(
        `${classNameOf(host)}#${String(name)} has become a MobX flow: leave it out, with makeAutoObservable(this, { ${String(name)}: false })`,
      ),
    );
  }
  let opened: unknown;
  try {
    opened = Reflect.apply(method, host, args);
  } catch (cause) {
    // By name, because the error may come from another realm.
    if (method.length <= args.length || propertyOf(cause, "name") !== "TypeError") throw cause;
    const fault = `wants a callback, or else has a bug (${String(propertyOf(cause, "message"))})`;
    throw unusableEach(host, name, fault, isAsync, { cause });
  }
  // A generator function gives a new one each time, and a host that is its own iterator may start over.
  if (!isGeneratorFunction(method) && opened !== host && isGeneratorLike(opened)) spend(opened);
  // Where a host returns itself, its mixed-in [Symbol.iterator] would lead straight back here.
  const isCircular =
    opened === host &&
    isStandard(propertyOf(host, isAsync ? Symbol.asyncIterator : Symbol.iterator));
  if (!isCircular && isSource(opened, isAsync)) return opened;
  const mustBeAwaited = isPending(opened) || (!isAsync && respondsTo(opened, Symbol.asyncIterator));
  if (!mustBeAwaited && respondsTo(opened, "next")) {
    const iterator = opened as Iterator<unknown>;
    return { [Symbol.iterator]: () => iterator };
  }
  // The TypeError below is the one report of this mistake.
  if (tagOf(opened) === "Promise") (opened as Promise<unknown>).catch(() => undefined);
  if (mustBeAwaited && isAsync) throw unusableEach(host, name, "returns a promise", isAsync);
  if (mustBeAwaited) {
    throw traced(
      new TypeError(
        `${classNameOf(host)}#${String(name)} is async: ${ASYNC_FIX}, or write it as a plain generator`,
      ),
    );
  }
  const wantsCallback = method.length > args.length && (!isObject(opened) || isCircular);
  throw unusableEach(
    host,
    name,
    wantsCallback ? "wants a callback" : `returned ${brief(opened)}`,
    isAsync,
  );
}

function unusableEach(
  host: unknown,
  name: PropertyKey,
  fault: string,
  isAsync: boolean,
  options?: ErrorOptions,
): TypeError {
  const fix = `write it as a generator, ${isAsync ? "async " : ""}*${String(name)}() { yield … }`;
  const forBase = fault.startsWith("wants a callback")
    ? '. If other code needs the callback form, overload it: see "A base whose each takes a callback" in docs/extending.md'
    : "";
  return traced(
    new TypeError(`${classNameOf(host)}#${String(name)} ${fault}: ${fix}${forBase}`, options),
  );
}

/** Ruby refuses arguments that `each` does not take, where JS would drop them without a word. */
export function takesNothing(host: unknown): boolean {
  const each = propertyOf(host, "each");
  // Not by `length`, which leaves out parameters that have a default. A bound function shows none.
  const source = isFunction(each) && !isBuiltIn(each) ? String(each) : "";
  return /^[^(=]*\(\s*\)/.test(source) && !/\barguments\b/.test(source);
}
