import { Role } from "../methods/shared/arguments.js";
import { SOURCE } from "../pass/source.js";
import { isObject } from "../values/guards.js";
import { callOf, type Collection } from "./protocol.js";
import type { Reader } from "./sources.js";

export const READER = Symbol();

/** The fields of what `from` or `fromAsync` gives. */
export interface Wrapping {
  readonly [SOURCE]: unknown;
  readonly [READER]: Reader;
}

/** What a wrapper or an enumerator was made from. The first is its receiver. */
export function sourcesOf(collection: unknown): readonly unknown[] {
  const call = callOf(collection);
  if (!call) return [(collection as Collection)[SOURCE]];
  return call.method.takes.role === Role.Sources ? [call.receiver, ...call.args] : [call.receiver];
}

export function isWrapperOrEnumerator(value: unknown): value is object {
  return isObject(value) && (SOURCE in value || callOf(value) !== undefined);
}

/** These collections, and all that they were made from, at any depth. */
export function allSourcesOf(collections: readonly unknown[]): Set<unknown> {
  const reached = new Set(collections);
  for (const collection of reached) {
    if (isWrapperOrEnumerator(collection)) {
      for (const source of sourcesOf(collection)) reached.add(source);
    }
  }
  return reached;
}

/** The Reader of each wrapper among some sources. */
export function readersIn(sources: Iterable<unknown>): Reader[] {
  return [...sources]
    .filter(isWrapperOrEnumerator)
    .flatMap((source) => (source as Partial<Wrapping>)[READER] ?? []);
}
