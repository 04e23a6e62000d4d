import { listOf, make } from "../algorithms/results.js";
import { type Pass, passOf } from "../pass/pass.js";
import { type AnyIterable, itemsOf } from "../pass/source.js";
import { appending, mapping, stage } from "../pass/stage.js";
import { callForEach } from "../pass/visit.js";
import { type Block, respondsTo } from "../values/guards.js";
import { inspect } from "../values/inspect.js";
import { isEnd } from "../values/markers.js";
import { checkDepth } from "../values/nesting.js";
import { collecting } from "./collecting.js";
import { mapped } from "./filtering.js";
import { Role, SOURCES, takes } from "./shared/arguments.js";
import {
  type Arguments,
  BlockGives,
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
} from "./shared/method.js";

function rowFrom(element: unknown, width: number): unknown[] {
  const row = make.list(width);
  row[0] = element;
  return row;
}

/** Where all partners are arrays, a function that makes each row in turn. */
function rowMaker(partners: Arguments): Block | undefined {
  const arrays = partners.map(itemsOf);
  if (arrays.includes(undefined)) return undefined;
  let position = 0;
  return (element) => {
    const row = rowFrom(element, arrays.length + 1);
    for (let at = 0; at < arrays.length; at++) row[at + 1] = (arrays[at] as unknown[])[position];
    position++;
    return row;
  };
}

/** Otherwise there is a stage for each partner, which opens it at the first row. */
function zipping(pass: Pass, partners: Arguments, opener: Opener): Pass {
  const makeRow = rowMaker(partners);
  if (makeRow) return pass.through(mapping(makeRow));
  for (let at = 0; at < partners.length; at++) {
    let reader: ReturnType<Opener["read"]> | undefined;
    const pull = (): unknown => {
      if (!reader) (pass.partners ??= []).push((reader = opener.read(partners[at])));
      return reader.pull();
    };
    pass.through(
      stage(pull, (element, next) => {
        const row = at === 0 ? rowFrom(element, partners.length + 1) : (element as unknown[]);
        row[at + 1] = isEnd(next) ? undefined : next;
        return row;
      }),
    );
  }
  return pass;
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

export const lazyZip = walk((pass, { args, runtime }) => zipping(pass, args, runtime), {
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

function chaining(pass: Pass, { args }: CallView): Pass {
  for (const part of args) pass.through(appending(part as AnyIterable));
  return pass;
}

const partsOf = ({ receiver, args }: CallView): unknown[] => [receiver, ...args];

export const combining = {
  zip: query(
    (input, block, args, _, opener) => {
      const makeRow = !block && rowMaker(args);
      if (makeRow) return mapped(input, makeRow, undefined);
      const rows = zipping(passOf(input), args, opener);
      return block ? callForEach(rows, block) : collecting(rows);
    },
    { takes: SOURCES, answer: BlockGives.Value, needsEnd: (block) => !block },
  ),
  chain: derivation(chaining, {
    takes: takes(0, Infinity, Role.Sources, Infinity),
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
