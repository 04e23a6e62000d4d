import { type Call, checkBlocks } from "../calls/call.js";
import type { Member } from "../calls/members.js";
import { Driver, type Runtime } from "../calls/protocol.js";
import { enumerableMembers } from "../calls/prototypes.js";
import { MethodKind } from "../methods/shared/method.js";
import { enumerableMethods } from "../methods/tables.js";
import { DeferredFold, Pause } from "../pass/deferred-fold.js";
import { Pass } from "../pass/pass.js";
import { Pipeline } from "../pass/pipeline.js";
import { itemsOf, NO_ITEMS } from "../pass/source.js";

/** A query has to pause in its block. What any other method yields can simply be pulled. */
export function iterate(call: Call): Iterable<unknown> {
  if (call.target().method.kind !== MethodKind.Query) return new Pipeline(call.elements(), call);
  const pause = call.yieldsTwo
    ? (...pair: unknown[]): Pause => new Pause(pair)
    : (value: unknown): Pause => new Pause(value);
  const outcome = call.outcome(pause, Driver.Pausing);
  return outcome instanceof DeferredFold
    ? outcome.pausing(call)
    : new Pipeline(new Pass(NO_ITEMS), { result: () => call.result(outcome) });
}

/** Like `make`, it gets `wrap` and `enumerator` from `knot.ts`: an Enumerable gives Enumerators, which are Enumerable. */
export const runtime = {
  isAsync: false,
  methods: enumerableMethods,
  run(call, block) {
    const { name, method, args } = call.target();
    checkBlocks(name, method, args, block);
    return call.result(call.outcome(block, Driver.Sync));
  },
  iterate,
  read: (collection) => new Pipeline(new Pass(itemsOf(collection) ?? collection)),
} satisfies Omit<Runtime, "wrap" | "enumerator"> as unknown as Runtime;

/** Enumerable's own methods, for a class's overrides to fall back on. */
export const enumerableDefaults = enumerableMembers(runtime) as Record<
  keyof typeof enumerableMethods,
  Member
>;
