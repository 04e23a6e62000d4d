import type { RelayMethod } from "../../methods/shared/method.js";
import { passOf } from "../../pass/pass.js";
import { pairing, type SecondValue } from "../../pass/second-value.js";
import { yieldEach } from "../../pass/visit.js";
import type { Block } from "../../values/guards.js";
import { hasStandardEach } from "../protocol.js";
import type { Behaviour } from "./behaviour.js";
import { runsWithBlock } from "./yielding.js";

function withSecondValue(block: Block, secondValue: SecondValue, getsTwo: boolean): Block {
  return getsTwo
    ? (...pair) => block(pair, secondValue.next())
    : (element) => block(element, secondValue.next());
}

/**
 * A relay hands its block to the receiver's own method, perhaps with an index or a memo. On an enumerator
 * that is the method which it remembers, so `map().withIndex(f)` maps.
 */
export const relay: Behaviour<RelayMethod> = {
  runsAtOnce: runsWithBlock,
  handsBlockOn: true,

  outcome(call, given, driver) {
    const { method, args, inner } = call;
    const block = given as Block;
    const secondValue = method.make(args);
    if (!inner) return yieldEach(call.forDriver(call.input(), driver), block, secondValue);
    return inner.outcome(
      secondValue ? withSecondValue(block, secondValue, inner.yieldsTwo) : block,
      driver,
    );
  },

  elements(call) {
    const pass = passOf(call.input());
    const secondValue = call.method.make(call.args);
    return secondValue ? pass.through(pairing(secondValue)) : pass;
  },

  result({ method, inner, receiver }, outcome) {
    if (inner) return inner.result(outcome);
    const isHostsEach = !method.yieldsTwo && !method.isOwn && !hasStandardEach(receiver);
    return isHostsEach ? outcome : receiver;
  },

  direct({ make, result }) {
    return (input, block, args, receiver) => {
      yieldEach(input, block as Block, make(args));
      return result === undefined ? receiver : result({ receiver, args }, undefined);
    };
  },
};
