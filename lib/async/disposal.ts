import type { Call } from "../calls/call.js";
import { callOf, type Collection } from "../calls/protocol.js";
import { Role } from "../methods/shared/arguments.js";
import { SOURCE } from "../pass/source.js";
import { isObject, propertyOf } from "../values/guards.js";
import { closeAll } from "./driver.js";

export const ASYNC_DISPOSE: symbol = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** Under this key a wrapper has the function that closes its stream. */
export const CLOSE = Symbol();

type Abort = () => Promise<void>;

/** The passes that are under way over each wrapper and enumerator. */
const passes = new WeakMap<object, Set<Abort>>();

/** What a wrapper or an enumerator was made from. */
function sourcesOf(collection: unknown): readonly unknown[] {
  const call = callOf(collection);
  if (!call) return [(collection as Collection)[SOURCE]];
  return call.method.takes.role === Role.Sources ? [call.receiver, ...call.args] : [call.receiver];
}

function isOurs(value: unknown): value is object {
  return isObject(value) && (SOURCE in value || callOf(value) !== undefined);
}

/** Lets whatever a call is built on abort its pass. Gives the function to call when the pass is over. */
export function track(call: Call, abort: Abort): () => void {
  const sets: Set<Abort>[] = [];
  for (let owner = call.enumerator ?? call.receiver; isOurs(owner); owner = sourcesOf(owner)[0]) {
    const set = passes.get(owner) ?? new Set();
    passes.set(owner, set.add(abort));
    sets.push(set);
  }
  return () => sets.forEach((set) => set.delete(abort));
}

/** Aborts a collection's own passes, and closes every stream that it was given, at any depth. */
export function dispose(collection: object): Promise<void> {
  const closers: (() => unknown)[] = [...(passes.get(collection) ?? [])];
  const reached = new Set<object>([collection]);
  for (const owner of reached) {
    const close = propertyOf(owner, CLOSE);
    if (close) closers.push(close as () => unknown);
    for (const source of sourcesOf(owner)) if (isOurs(source)) reached.add(source);
  }
  return closeAll(closers);
}

/** A pass that is cut short has no answer, and half of one must not pass for it. */
export function disposedError(): Error {
  return Object.assign(new Error("the source was disposed of before its end"), {
    name: "AbortError",
  });
}
