import type { OriginMethod } from "../../methods/shared/method.js";
import { Pass } from "../../pass/pass.js";
import type { Behaviour } from "./behaviour.js";
import { runsWithBlock, yieldElements } from "./yielding.js";

/** An origin yields from a source of its own, and returns what that returns. */
export const origin: Behaviour<OriginMethod> = {
  runsAtOnce: runsWithBlock,
  outcome: yieldElements,
  elements: (call) => new Pass(call, call.method.make, true),
  result: (_, outcome) => outcome,
};
