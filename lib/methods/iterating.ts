import { Companion, visiting } from "../pass/fold.js";
import { inheritFromIterator } from "../pass/source.js";
import { mapping, SKIP, type Stage, stage } from "../pass/stage.js";
import { toBlock, toInteger } from "../values/conversion.js";
import { inspect } from "../values/inspect.js";
import { isNil } from "../values/kinds.js";
import { ANY_VALUE, FORWARDED, OPTIONAL } from "./arguments.js";
import {
  always,
  type Arguments,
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
} from "./method.js";

function indexFrom(args: Arguments): Companion {
  const offset = args.length > 0 ? args[0] : 0;
  return new Companion(typeof offset === "bigint" ? offset : toInteger(offset ?? 0), true);
}

export function pairing(companion: Companion): Stage {
  return mapping((element) => [element, companion.next()]);
}

/** Gives an array's elements a number of times over, faster than a generator would. */
class Repeater {
  declare [Symbol.iterator]: () => this;
  private at = 0;
  private readonly items: unknown[];
  private rounds: number;

  constructor(items: unknown[], rounds: number) {
    this.items = items;
    this.rounds = items.length && rounds;
  }

  next(): IteratorResult<unknown> {
    const done = this.rounds <= 0;
    const value = done ? undefined : this.items[this.at++];
    if (this.at === this.items.length) {
      this.at = 0;
      this.rounds--;
    }
    return { value, done };
  }
}

inheritFromIterator(Repeater);

function roundsOf(times: unknown): number {
  return isNil(times) ? Infinity : Math.max(toInteger(times), 0);
}

function cycling(rounds: number): Stage {
  const seen: unknown[] = [];
  const cycler = stage(
    undefined,
    (element) => (seen[seen.length] = element),
    () => new Repeater(seen, rounds - 1),
  );
  cycler.isDone = rounds === 0;
  return cycler.orOfItems((items) => new Repeater([...items], rounds));
}

function reversing(): Stage {
  const seen: unknown[] = [];
  return stage(
    undefined,
    (element) => {
      seen.push(element);
      return SKIP;
    },
    () => seen.reverse(),
  ).orOfItems((items) => [...items].reverse());
}

export const each = relay(nothing);

/** The `each` of a collection of this package, which a subclass reaches as `super.each`. */
export const ownEach = variant(each, { isOwn: true });

/** On a Lazy the block only watches: the elements go on unchanged. */
export const lazyWithIndex = derivation(
  ({ block, args }) => {
    const index = indexFrom(args);
    if (!block) return [pairing(index)];
    return [
      stage(
        (element) => block(element, index.next()),
        (element) => element,
      ),
    ];
  },
  { takes: OPTIONAL, answer: "value", yieldsTwo: true, size: sameSize, isEndless: undefined },
);

export const iterating = {
  lazy: variant(each, {
    isLazy: always,
    isEndless: never,
    inspect: ({ receiver }) => `#<Enumerator::Lazy: ${inspect(receiver)}>`,
  }),
  withIndex: relay(indexFrom, { takes: OPTIONAL, yieldsTwo: true }),
  eachWithIndex: relay(() => new Companion(0, true), { takes: FORWARDED, yieldsTwo: true }),
  eachWithObject: relay((args) => new Companion(args[0], false), {
    takes: ANY_VALUE,
    yieldsTwo: true,
    result: ({ args }) => args[0],
  }),
  eachEntry: walk(() => [], { takes: FORWARDED }),
  forEach: query((block) => visiting(toBlock(block, "forEach")).andThen(nothing), {
    answer: "value",
  }),
  reverseEach: walk((call) => [...call.refusal(), reversing()], { takes: FORWARDED }),
  cycle: walk(({ args }) => [cycling(roundsOf(args[0]))], {
    takes: OPTIONAL,
    result: nothing,
    isEndless: ({ args }) => isNil(args[0]),
    size: resized((size, times) => size && roundsOf(times) && size * roundsOf(times)),
  }),
} satisfies Methods;
