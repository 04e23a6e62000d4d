import { each, ownEach } from "../methods/iterating.js";
import type { Size } from "../methods/method.js";
import type { Pass } from "../pass/pass.js";
import { itemsOf, SOURCE } from "../pass/source.js";
import { inspect } from "../values/inspect.js";
import { Call } from "./call.js";
import { membersFor } from "./members.js";
import { ELEMENTS, ENDLESS, isEndless, markEach, Nature, type Runtime } from "./protocol.js";
import { iteratorKey } from "./prototypes.js";
import { showing } from "./showing.js";
import type { Reader } from "./sources.js";

export const READER = Symbol();

/** The fields of what `from` or `fromAsync` gives. */
export interface Wrapping {
  readonly [SOURCE]: unknown;
  readonly [READER]: Reader;
}

export function wrapperMembers(runtime: Runtime, nature: Nature = Nature.Holder): object[] {
  const members: ThisType<Wrapping> & object = {
    get size(): Size {
      return this[READER].size(this[SOURCE]);
    },
    get [ENDLESS](): boolean {
      return isEndless(this[SOURCE]);
    },
    [ELEMENTS](): Pass {
      return this[READER].pass(this[SOURCE], runtime.waits);
    },
    inspect(): string {
      return inspect(this[SOURCE]);
    },
    [iteratorKey(runtime)](): unknown {
      return itemsOf(this)?.values() ?? runtime.iterate(new Call(runtime, "each", each, this, []));
    },
  };
  return [...showing(runtime), markEach(nature, membersFor(runtime, { each: ownEach })), members];
}
