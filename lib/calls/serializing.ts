import { Role } from "../methods/shared/arguments.js";
import { SOURCE } from "../pass/source.js";
import { inspect, printing } from "../values/inspect.js";
import { callOf, type Collection, isEndless, type Runtime } from "./protocol.js";

// How collections come out in JSON, and so in the diffs of test runners, which call `toJSON`.

const SNAPSHOT = Symbol();

/** Where Jest reads which properties to keep in the copy that it makes for a diff. */
export const JEST_PROPERTIES = Symbol.for("@jest/serializableProperties");

/**
 * Gives a class its `toJSON`. Jest's copy of an instance has none of its content, only the snapshot,
 * as a property of its own.
 */
export function jsonMembers<Self>(json: (self: Self) => unknown, snapshot = json): object {
  return {
    [JEST_PROPERTIES]: [SNAPSHOT],
    get [SNAPSHOT](): unknown {
      return snapshot(this as Self);
    },
    toJSON(this: Self & { [SNAPSHOT]: unknown }): unknown {
      return Object.hasOwn(this, SNAPSHOT) ? this[SNAPSHOT] : json(this);
    },
  };
}

/** Whether a collection is built on an endless one, with no method since that may stop early. */
function neverEnds(collection: unknown): boolean {
  const call = callOf(collection);
  if (!call) {
    const source = (collection as Collection | undefined)?.[SOURCE];
    return source ? neverEnds(source) : isEndless(collection);
  }
  const { name, method, receiver, args } = call;
  const size = method.size(call);
  if (size !== undefined) return size === Infinity;
  if (call.isEndless()) return true;
  const parts =
    method.takes.role === Role.Sources && name !== "zip" ? [receiver, ...args] : [receiver];
  return !method.mayStopEarly && parts.some(neverEnds);
}

/** The members by which a wrapper or an enumerator is printed and serialised. */
export function printingMembers({ isAsync }: Runtime): object[] {
  const json = (self: Iterable<unknown>): unknown =>
    isAsync || neverEnds(self) ? inspect(self) : [...self];
  return [printing, jsonMembers(json)];
}
