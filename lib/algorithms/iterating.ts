import { toBlock, toInteger } from "../values/conversion.js";
import { inspect } from "../values/inspect.js";
import { type Block, isNil } from "../values/kinds.js";
import {
  always,
  type Call,
  FORWARDS,
  isFirst,
  type Method,
  type Methods,
  never,
  ONE,
  OPTIONAL,
  resized,
  sameSize,
  uniform,
} from "./method.js";
import { holding, mapping, SKIP, Step } from "./step.js";

/** Gives a function that counts up from `withIndex`'s offset. */
function counterFrom(offset: unknown): () => number | bigint {
  let index = typeof offset === "bigint" ? offset : toInteger(offset ?? 0);
  return () => index++;
}

/** A method that yields each element with a companion, and passes the block's answer back. */
function accompanied(companionFor: (call: Call) => () => unknown, traits?: Method): Method {
  const relay = (block: Block, call: Call): Block => {
    const companion = companionFor(call);
    return (element) => block(element, companion());
  };
  const stream = (call: Call): Step[] => [mapping(relay((...pair) => pair, call))];
  return { relay, stream, yieldsTwo: true, size: sameSize, ...traits };
}

function* repeated(elements: unknown[], times: number): Generator<unknown> {
  for (let round = 0; round < times && elements.length > 0; round++) yield* elements;
}

function roundsOf(times: unknown): number {
  return isNil(times) ? Infinity : Math.max(toInteger(times), 0);
}

function cycling(rounds: number): Step {
  const seen: unknown[] = [];
  const step = holding(
    undefined,
    (element) => {
      seen.push(element);
      return element;
    },
    () => repeated(seen, rounds - 1),
  );
  step.isDone = rounds === 0;
  return step;
}

function reversing(): Step {
  const seen: unknown[] = [];
  return holding(
    undefined,
    (element) => {
      seen.push(element);
      return SKIP;
    },
    () => seen.reverse(),
  );
}

export const each = uniform({ relay: (block) => block, stream: () => [], size: sameSize });

const withIndex = accompanied(({ args }) => counterFrom(args[0]), { arity: OPTIONAL });

/** On a Lazy the block only watches: the elements go on unchanged. */
export const lazyWithIndex: Method = {
  ...withIndex,
  relay: undefined,
  derives: true,
  stream(call) {
    const { block, args } = call;
    const index = counterFrom(args[0]);
    if (!block) return [mapping((element) => [element, index()])];
    return [
      new Step(
        (element) => block(element, index()),
        (element) => element,
      ),
    ];
  },
};

export const iterating = {
  lazy: {
    ...each,
    isLazy: always,
    isEndless: never,
    inspect: ({ receiver }) => `#<Enumerator::Lazy: ${inspect(receiver)}>`,
  },
  withIndex,
  eachWithIndex: accompanied(() => counterFrom(0), FORWARDS),
  eachWithObject: accompanied(
    ({ args }) =>
      () =>
        args[0],
    { arity: ONE, isArgument: isFirst, result: ({ args }) => args[0] },
  ),
  eachEntry: { ...FORWARDS, stream: () => [], size: sameSize },
  forEach: { exhausts: never, fold: (block, { name }) => [mapping(toBlock(block, name))] },
  reverseEach: { ...FORWARDS, stream: () => [reversing()], size: sameSize, exhausts: always },
  cycle: {
    arity: OPTIONAL,
    stream: ({ args }) => [cycling(roundsOf(args[0]))],
    result: () => undefined,
    isEndless: ({ args }) => isNil(args[0]),
    size: resized((size, times) => size && roundsOf(times) && size * roundsOf(times)),
  },
} satisfies Methods;
