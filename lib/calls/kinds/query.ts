import { BlockGives, type QueryMethod } from "../../methods/shared/method.js";
import { Pass } from "../../pass/pass.js";
import { traced } from "../../values/trace.js";
import { refuseTooLong } from "../counting.js";
import { innerCallOf, passOver, refuseEndless } from "../inputs.js";
import { Driver, receiverKindOf } from "../protocol.js";
import type { Behaviour } from "./behaviour.js";

/** A query folds the elements into a value. Its enumerator runs it too, and pauses in the block. */
export const query: Behaviour<QueryMethod> = {
  runsAtOnce: (method, args, block) => block !== undefined || args.length >= method.needsBlockBelow,

  outcome(call, block, driver) {
    const { name, method, args, receiver } = call;
    if (driver === Driver.Pausing && method.answer === BlockGives.Comparison) {
      throw traced(
        new TypeError(`${name} cannot pause in its comparator: give its enumerator a block`),
      );
    }
    const input = call.forDriver(call.input(), driver);
    if (input instanceof Pass) {
      input.takesAnswers = false;
      if (block === undefined) refuseTooLong(method, receiver, call.inner, args);
      // Whoever pauses a method may stop asking before the end.
      if (driver !== Driver.Pausing && method.needsEnd(block)) call.finite(input);
    }
    return method.make(input, block, args, receiver, call.runtime);
  },

  elements: (call) => new Pass(call, call.runtime.iterate, true),

  result: (_, outcome) => outcome,

  direct({ make, result }, runtime) {
    if (result !== undefined) return undefined;
    return (input, block, args, receiver) => make(input, block, args, receiver, runtime);
  },

  entry(method, runtime, name) {
    const { make, needsEnd, result } = method;
    if (result !== undefined) return undefined;
    return (receiver, block, args) => {
      const inner = innerCallOf(receiver, receiverKindOf(receiver));
      const pass = inner === undefined ? passOver(receiver, false) : inner.elements();
      if (block === undefined) refuseTooLong(method, receiver, inner, args);
      if (needsEnd(block)) refuseEndless(pass, name, receiver, inner);
      return make(pass, block, args, receiver, runtime);
    };
  },
};
