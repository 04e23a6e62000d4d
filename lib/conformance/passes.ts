import { Enumerable } from "../index.js";
import type { Each } from "../signatures/common.js";
import { type Block, propertyOf } from "../values/guards.js";

// Ways to read the collection that is being checked, through nothing but its `each`.

export type Subject = Each<unknown>;

export const MOST_ELEMENTS = 100_000;

/** Calls the mixin's own method, whatever the subject has under that name. */
function callMixin(subject: Subject, name: PropertyKey, ...args: unknown[]): unknown {
  return Reflect.apply(propertyOf(Enumerable.prototype, name) as Block, subject, args);
}

export function elementsOf(subject: Subject): unknown[] {
  return callMixin(subject, "first", MOST_ELEMENTS + 1) as unknown[];
}

function passOver(subject: Subject): Iterator<unknown> {
  return callMixin(subject, Symbol.iterator) as Iterator<unknown>;
}

/** Takes turns between two passes, the first of which has a head start. */
export function interleaved(subject: Subject): unknown[][] {
  const read: unknown[][] = [[], []];
  const passes = new Map([[0, passOver(subject)]]);
  const step = (at: number): void => {
    const next = passes.get(at)?.next();
    if (!next || next.done || read[at].push(next.value) > MOST_ELEMENTS) passes.delete(at);
  };
  step(0);
  passes.set(1, passOver(subject));
  while (passes.size > 0) [1, 0].forEach(step);
  return read;
}

export function afterEarlyExit(subject: Subject): unknown[] {
  callMixin(subject, "first", 1);
  return elementsOf(subject);
}
