import { drive } from "../algorithms/driver.js";
import { push } from "../algorithms/push.js";
import type { Runtime } from "../engine/protocol.js";
import { enumerableMembers } from "../engine/prototypes.js";

/** Like `make`, these are filled in by `knot.ts`: an Enumerable gives Enumerators, which are Enumerable. */
export const wrappers = {} as Pick<Runtime, "wrap" | "enumerator">;

export const runtime: Runtime = {
  waits: false,
  run: (invocation, block) => push(invocation.each(block)),
  iterate: (pass) => drive(pass, false),
  wrap: (source) => wrappers.wrap(source),
  enumerator: (invocation) => wrappers.enumerator(invocation),
};

/** Enumerable's methods in their general form, for overrides and fast paths to fall back on. */
export const general = enumerableMembers(runtime);
