import { noMethod } from "../values/conversion.js";
import { type Block, isFunction, isNil, isTruthy } from "../values/kinds.js";
import { matcherFor } from "../values/patterns.js";
import { valueOrBlock } from "./folding.js";
import {
  isFirst,
  type Method,
  type Methods,
  ONE,
  OPTIONAL,
  STOPS_EARLY,
  withBlock,
} from "./method.js";
import { SKIP, Step } from "./step.js";

/** Stops at the first element whose answer is as `wanted`. */
export function seeking(
  test: Block | undefined,
  found: (element: unknown, index: number) => unknown,
  missing: () => unknown,
  wanted = true,
): Step {
  let index = 0;
  let match: unknown;
  const step: Step = new Step(
    test,
    (element, answer) => (isTruthy(answer) === wanted ? step.stop((match = element)) : index++),
    () => (step.isDone ? found(match, index) : missing()),
  );
  return step;
}

function detecting(test: Block | undefined, ifFound: boolean, wanted?: boolean): Step {
  return seeking(
    test,
    () => ifFound,
    () => !ifFound,
    wanted,
  );
}

function quantifier(quantify: (test: Block | undefined) => Step): Method {
  return {
    ...STOPS_EARLY,
    arity: OPTIONAL,
    isArgument: isFirst,
    fold: (block, { args }) => [quantify(args.length > 0 ? matcherFor(args[0]) : block)],
  };
}

function callIfNone(ifNone: unknown): unknown {
  if (isFunction(ifNone)) return ifNone();
  if (isNil(ifNone)) return undefined;
  throw noMethod(ifNone, "call");
}

const find = withBlock(
  (block, { args }) => [
    seeking(
      block,
      (element) => element,
      () => callIfNone(args[0]),
    ),
  ],
  { ...STOPS_EARLY, arity: OPTIONAL },
);

const include: Method = {
  ...STOPS_EARLY,
  arity: ONE,
  isArgument: isFirst,
  fold: (_, call) => [detecting(valueOrBlock(undefined, call), true)],
};

export const searching = {
  find,
  detect: find,
  findIndex: {
    ...STOPS_EARLY,
    arity: OPTIONAL,
    enumerates: ({ args }) => args.length === 0,
    fold: (block, call) => [
      seeking(
        valueOrBlock(block, call),
        (_, index) => index,
        () => undefined,
      ),
    ],
  },
  include,
  member: include,
  all: quantifier((test) => detecting(test, false, false)),
  any: quantifier((test) => detecting(test, true)),
  none: quantifier((test) => detecting(test, false)),
  one: quantifier((test) => {
    let count = 0;
    const step: Step = new Step(
      test,
      (_, answer) => isTruthy(answer) && ++count > 1 && step.stop(SKIP),
      () => count === 1,
    );
    return step;
  }),
} satisfies Methods;
