import { type Method, MethodKind } from "../../methods/shared/method.js";
import type { Behaviour } from "./behaviour.js";
import { derivation } from "./derivation.js";
import { origin } from "./origin.js";
import { query } from "./query.js";
import { relay } from "./relay.js";
import { traversal } from "./traversal.js";

/** A property read that has seen over four shapes is several times slower, so all get the same fields in one order. */
function inOneShape(behaviour: Behaviour): Behaviour {
  const { runsAtOnce, waitingForBlock, isSelfContained, handsBlockOn } = behaviour;
  const { outcome, elements, result, direct, entry } = behaviour;
  return {
    runsAtOnce,
    waitingForBlock,
    isSelfContained,
    handsBlockOn,
    outcome,
    elements,
    result,
    direct,
    entry,
  };
}

const BEHAVIOURS: Record<MethodKind, Behaviour> = {
  [MethodKind.Query]: inOneShape(query),
  [MethodKind.Traversal]: inOneShape(traversal),
  [MethodKind.Relay]: inOneShape(relay),
  [MethodKind.Derivation]: inOneShape(derivation),
  [MethodKind.Origin]: inOneShape(origin),
};

export function behaviourOf({ kind }: Method): Behaviour {
  return BEHAVIOURS[kind];
}
