import type { TraversalMethod } from "../../methods/shared/method.js";
import { type Pass, passOf } from "../../pass/pass.js";
import { yieldEach } from "../../pass/visit.js";
import type { Block } from "../../values/guards.js";
import type { Behaviour } from "./behaviour.js";
import { runsWithBlock, yieldElements } from "./yielding.js";

/** Neither an array nor a generator is known to be endless. */
const asItIs = (pass: Pass): Pass => pass;

/** A traversal yields something made of the elements, and returns its receiver. */
export const traversal: Behaviour<TraversalMethod> = {
  runsAtOnce: runsWithBlock,
  outcome: yieldElements,
  elements: (call) => call.method.make(call.sourcePass(), call),
  result: ({ receiver }) => receiver,

  direct({ make, result }, runtime) {
    return (input, block, args, receiver) => {
      const view = { receiver, args, runtime, finite: asItIs };
      const source = passOf(input);
      source.takesAnswers = false;
      const pass = make(source, view);
      yieldEach(pass.items() ?? pass, block as Block);
      return result === undefined ? receiver : result(view, undefined);
    };
  },
};
