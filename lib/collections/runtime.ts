import { type Call, checkBlocks } from "../calls/call.js";
import type { Member } from "../calls/dispatch.js";
import type { Runtime } from "../calls/protocol.js";
import { enumerableMembers } from "../calls/prototypes.js";
import { enumerableMethods } from "../methods/index.js";
import { Pass, Pause } from "../pass/pass.js";
import { Pipeline } from "../pass/pipeline.js";
import type { Source } from "../pass/source.js";

/** Like `make`, these are filled in by `knot.ts`: an Enumerable gives Enumerators, which are Enumerable. */
export const wrappers = {} as Pick<Runtime, "wrap" | "enumerator">;

/** A query has to pause in its block. What any other method yields can simply be pulled. */
export function iterate(call: Call): Iterable<unknown> {
  if (call.target().method.kind === "query") {
    const pausing = call.yieldsTwo
      ? (...pair: unknown[]): Pause => new Pause(pair)
      : (value: unknown): Pause => new Pause(value);
    return call.pass(pausing, true).iterator();
  }
  const pass = call.elements();
  pass.caller = call;
  return pass.iterator();
}

export const runtime: Runtime = {
  waits: false,
  methods: enumerableMethods,
  run(call, block) {
    const { name, method, args } = call.target();
    checkBlocks(name, method, args, block);
    return call.pass(block).run();
  },
  iterate,
  read: (collection) => new Pipeline(new Pass(collection as Source)),
  wrap: (source) => wrappers.wrap(source),
  enumerator: (call) => wrappers.enumerator(call),
};

/** Enumerable's own methods, for a class's overrides to fall back on. */
export const general = enumerableMembers(runtime) as Record<keyof typeof enumerableMethods, Member>;
