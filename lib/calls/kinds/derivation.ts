import {
  type DerivationMethod,
  never,
  nothing,
  query,
  sameSize,
} from "../../methods/shared/method.js";
import type { Behaviour } from "./behaviour.js";
import { yieldElements } from "./yielding.js";

/** A derivation always gives an enumerator, which keeps the block and yields what the method makes with it. */
export const derivation: Behaviour<DerivationMethod> = {
  runsAtOnce: never,
  isSelfContained: true,
  waitingForBlock: ({ takes }, run) =>
    query((_, block, args, receiver) => run(receiver, args, block), { takes, size: sameSize }),
  outcome: yieldElements,
  elements: (call) => call.method.make(call.sourcePass(), call),
  result: nothing,
};
