import { each, ownEach } from "../methods/each.js";
import type { Size } from "../methods/shared/method.js";
import type { Pass } from "../pass/pass.js";
import { itemsOf, SOURCE } from "../pass/source.js";
import { isArray, isObject } from "../values/guards.js";
import { brief, inspect, NODE_INSPECT } from "../values/inspect.js";
import { Call } from "./call.js";
import { READER, type Wrapping } from "./made-from.js";
import { membersFor } from "./members.js";
import { ELEMENTS, ENDLESS, isEndless, markEach, ReceiverKind, type Runtime } from "./protocol.js";
import { iteratorKey } from "./prototypes.js";
import { printingMembers } from "./serializing.js";

type NodeInspect = (value: unknown, options: object) => string;

export function wrapperMembers(
  runtime: Runtime,
  receiverKind: ReceiverKind = ReceiverKind.Collection,
): object[] {
  const members: ThisType<Wrapping> & object = {
    get size(): Size {
      return this[READER].size(this[SOURCE]);
    },
    get [ENDLESS](): boolean {
      return isEndless(this[SOURCE]);
    },
    [ELEMENTS](): Pass {
      return this[READER].pass(this[SOURCE], runtime.isAsync);
    },
    inspect(): string {
      return inspect(this[SOURCE]);
    },
    [NODE_INSPECT](depth: number, options: object, show?: NodeInspect): string {
      const source = this[SOURCE];
      // Ruby's notation would hide the fields of an instance.
      const hidesNothing = isArray(source) && !source.some(isObject);
      if (show === undefined || hidesNothing) return brief(this);
      return `${runtime.isAsync ? "fromAsync" : "from"}(${show(source, { ...options, depth })})`;
    },
    [iteratorKey(runtime)](): unknown {
      return itemsOf(this)?.values() ?? runtime.iterate(new Call(runtime, "each", each, this, []));
    },
  };
  return [
    ...printingMembers(runtime),
    markEach(receiverKind, membersFor(runtime, { each: ownEach })),
    members,
  ];
}
