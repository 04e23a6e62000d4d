import { visiting } from "../pass/fold.js";
import { listOf, make } from "../pass/makers.js";
import type { Source } from "../pass/source.js";
import { isSkip, mapping, type Stage, stage } from "../pass/stage.js";
import { inspect } from "../values/inspect.js";
import { type Block, respondsTo } from "../values/kinds.js";
import { checkDepth } from "../values/nesting.js";
import { SOURCES, takes } from "./arguments.js";
import { collecting } from "./collecting.js";
import {
  always,
  type Arguments,
  type CallView,
  derivation,
  isLazy,
  type Methods,
  nothing,
  type Opener,
  origin,
  query,
  type Size,
  sizeOf,
  walk,
} from "./method.js";

/** One stage for each partner, which adds its next element to the row. It opens at the first row. */
function zipping(partners: Arguments, opener: Opener): Stage[] {
  const startRow = (element: unknown): unknown[] => {
    const row = make.list(partners.length + 1);
    row[0] = element;
    return row;
  };
  if (partners.length === 0) return [mapping(startRow)];
  return partners.map((partner, at) => {
    let reader: ReturnType<Opener["read"]> | undefined;
    const joiner: Stage = stage(
      () => (reader ??= joiner.opened = opener.read(partner)).pull(),
      (element, next) => {
        const row = at === 0 ? startRow(element) : (element as unknown[]);
        row[at + 1] = isSkip(next) ? undefined : next;
        return row;
      },
    );
    return joiner;
  });
}

/** Once compiled and minified, a generator function in the last place cannot be told from a block. */
export function refusingGenerators(block: Block): Block {
  return (row) => {
    const answer = block(row);
    if (respondsTo(answer, "throw") && respondsTo(answer, "next")) {
      throw new TypeError(
        "the block gave a generator: if it is a source, wrap it in from or fromAsync",
      );
    }
    return answer;
  };
}

function* rowsOf(factors: Arguments, row: unknown[]): Generator<unknown[]> {
  if (row.length === factors.length) yield listOf(row);
  else {
    for (const item of factors[row.length] as Iterable<unknown>) {
      yield* rowsOf(factors, [...row, item]);
    }
  }
}

export const lazyZip = walk(({ args, runtime }) => zipping(args, runtime), {
  takes: SOURCES,
  result: nothing,
});

export const product = origin(({ args }) => rowsOf(args, []), {
  takes: SOURCES,
  check: ({ args }) => checkDepth(args.length, "product"),
  result: ({ enumerator }) => enumerator,
  inspect: ({ args }) => `#<Enumerator::Product: ${inspect(args)}>`,
  size({ args }): Size {
    const sizes = args.map(sizeOf);
    if (sizes.includes(0)) return 0;
    const areCounts = sizes.every((size) => size === Math.floor(size ?? NaN));
    return areCounts ? (sizes as number[]).reduce((total, size) => total * size, 1) : undefined;
  },
});

const partsOf = ({ receiver, args }: CallView): unknown[] => [receiver, ...args];

export const combining = {
  zip: query(
    (block, args, _, opener) =>
      block
        ? visiting(block).after(zipping(args, opener)).andThen(nothing)
        : collecting(0, -1, zipping(args, opener)),
    { takes: SOURCES, answer: "value" },
  ),
  chain: derivation(({ args }) => args.map((part) => mapping(undefined, () => part as Source)), {
    takes: takes(0, Infinity, "sources", always),
    result: ({ enumerator }) => enumerator,
    isEndless: undefined,
    isLazy: (call) => partsOf(call).some(isLazy),
    inspect(call): string {
      // A plain loop, since `map` would cost stack for each link of a long chain.
      let parts = inspect(call.receiver);
      for (let at = 0; at < call.args.length; at++) parts += `, ${inspect(call.args[at])}`;
      const chain = `#<Enumerator::Chain: [${parts}]>`;
      return isLazy(call.enumerator) ? `#<Enumerator::Lazy: ${chain}>` : chain;
    },
    size(call): Size {
      let total = 0;
      for (const part of partsOf(call)) {
        const size = call.sizeOf(part);
        if (size === undefined || size === Infinity) return size;
        total += size;
      }
      return total;
    },
  }),
} satisfies Methods;
