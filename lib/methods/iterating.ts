import { arrayOf, emptyBuffer } from "../algorithms/results.js";
import type { Pass } from "../pass/pass.js";
import { NO_ITEMS } from "../pass/source.js";
import { type Stage, stage, type Take } from "../pass/stage.js";
import { callForEach, SecondValue } from "../pass/visit.js";
import { toBlock, toInteger } from "../values/conversion.js";
import { isNil } from "../values/guards.js";
import { inspect } from "../values/inspect.js";
import { SKIP } from "../values/markers.js";
import { Backwards, Repeater } from "./iterators.js";
import { ANY_VALUE, FORWARDED, OPTIONAL } from "./shared/arguments.js";
import {
  always,
  type Arguments,
  BlockGives,
  type CallView,
  derivation,
  type Methods,
  never,
  nothing,
  query,
  relay,
  resized,
  sameSize,
  variant,
  walk,
} from "./shared/method.js";

function indexFrom(args: Arguments): SecondValue {
  const offset = args.length > 0 ? args[0] : 0;
  return new SecondValue(typeof offset === "bigint" ? offset : toInteger(offset ?? 0), true);
}

const pair: Take<SecondValue> = (element, _, { state }) => [element, state.next()];

export function pairing(secondValue: SecondValue): Stage {
  return stage(undefined, pair, secondValue);
}

function roundsOf(times: unknown): number {
  return isNil(times) ? Infinity : Math.max(toInteger(times), 0);
}

const record: Take<Repeater> = (element, _, { state: { items } }) =>
  (items[items.length] = element);
const repeat = (repeater: Repeater): Repeater => repeater;

// Enumerable's `cycle` and `reverse_each` keep what they have read. Array's, and so a List's, read in place.

function cycling(pass: Pass, { receiver, args }: CallView): Pass {
  const rounds = roundsOf(args[0]);
  if (rounds === 0) return pass.from(NO_ITEMS);
  return pass.items() === receiver
    ? pass.from(new Repeater(receiver as unknown[], rounds))
    : pass.through(stage(undefined, record, new Repeater(emptyBuffer(), rounds - 1), repeat));
}

const hold: Take<unknown[]> = (element, _, { state }) => {
  state[state.length] = element;
  return SKIP;
};

/** Lets nothing through until it has every element. */
export function holding(release: (all: unknown[]) => unknown[]): Stage {
  return stage(undefined, hold, emptyBuffer(), release);
}

const reverse = (all: unknown[]): unknown[] => all.reverse();

function reversing(pass: Pass, call: CallView): Pass {
  const items = pass.items();
  if (!items) return call.finite(pass).through(holding(reverse));
  return pass.from(items === call.receiver ? new Backwards(items) : reverse(arrayOf(items)));
}

export const each = relay(nothing);

/** The `each` of a collection of this package, which a subclass reaches as `super.each`. */
export const ownEach = variant(each, { isOwn: true });

/** On a Lazy the block only watches: the elements go on unchanged. */
export const lazyWithIndex = derivation(
  (pass, { block, args }) => {
    const index = indexFrom(args);
    if (!block) return pass.through(pairing(index));
    return pass.through(
      stage(
        (element) => block(element, index.next()),
        (element) => element,
      ),
    );
  },
  {
    takes: OPTIONAL,
    answer: BlockGives.Value,
    yieldsTwo: true,
    size: sameSize,
    isEndless: undefined,
  },
);

export const iterating = {
  lazy: variant(each, {
    isLazy: always,
    isEndless: never,
    inspect: ({ receiver }) => `#<Enumerator::Lazy: ${inspect(receiver)}>`,
  }),
  withIndex: relay(indexFrom, { takes: OPTIONAL, yieldsTwo: true }),
  eachWithIndex: relay(() => new SecondValue(0, true), { takes: FORWARDED, yieldsTwo: true }),
  eachWithObject: relay((args) => new SecondValue(args[0], false), {
    takes: ANY_VALUE,
    yieldsTwo: true,
    result: ({ args }) => args[0],
  }),
  eachEntry: walk((pass) => pass, { takes: FORWARDED }),
  forEach: query((input, block) => callForEach(input, toBlock(block, "forEach")), {
    answer: BlockGives.Value,
    needsEnd: never,
  }),
  reverseEach: walk(reversing, { takes: FORWARDED }),
  cycle: walk(cycling, {
    takes: OPTIONAL,
    result: nothing,
    isEndless: ({ args }) => isNil(args[0]),
    size: resized((size, times) => size && roundsOf(times) && size * roundsOf(times)),
  }),
} satisfies Methods;
