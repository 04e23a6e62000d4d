import { inspect } from "../values/inspect.js";
import { isGeneratorFunction } from "../values/kinds.js";
import { checkDepth } from "../values/nesting.js";
import { type AnyIterator, iteratorOf } from "./driver.js";
import { append, listOf, make } from "./makers.js";
import {
  always,
  ANY,
  type Call,
  isLazy,
  type Method,
  type Methods,
  nothing,
  sameSize,
  type Size,
  sizeOf,
} from "./method.js";
import { collecting, holding, mapping, type Source, Step, takeAnswer } from "./step.js";

/** Adds the next element of `partner` to each row. The partner opens at the first row. */
function joining(partner: Source): Step {
  let iterator: AnyIterator | undefined;
  let isOpen = false;
  const step = new Step(
    () => {
      if (iterator && !isOpen) return { done: true };
      // An iterator that ends or throws has closed itself.
      isOpen = false;
      return (iterator ??= iteratorOf(partner, true)).next();
    },
    (row, answer) => {
      const next = answer as IteratorResult<unknown, unknown>;
      isOpen = !next.done;
      append(row as unknown[], isOpen ? next.value : undefined);
      return row;
    },
  );
  step.close = () => isOpen && iterator?.return?.();
  return step;
}

function startRow(element: unknown): unknown[] {
  const row = make.list(0);
  append(row, element);
  return row;
}

function zipping({ args }: Call): Step[] {
  return [new Step(undefined, startRow), ...(args as Source[]).map(joining)];
}

function* rowsOf(factors: readonly unknown[], row: unknown[]): Generator<unknown[]> {
  if (row.length === factors.length) yield listOf(row);
  else {
    for (const item of factors[row.length] as Iterable<unknown>) {
      yield* rowsOf(factors, [...row, item]);
    }
  }
}

const OF_SOURCES: Method = { arity: ANY, takesSources: true, isArgument: isGeneratorFunction };

export const lazyZip: Method = { ...OF_SOURCES, stream: zipping, size: sameSize, result: nothing };

export const product: Method = {
  ...OF_SOURCES,
  check: ({ args }) => checkDepth(args.length, "product"),
  open: ({ args }) => rowsOf(args, []),
  result: ({ enumerator }) => enumerator,
  inspect: ({ args }) => `#<Enumerator::Product: ${inspect(args)}>`,
  size({ args }): Size {
    const sizes = args.map(sizeOf);
    if (sizes.includes(0)) return 0;
    return sizes.reduce<Size>((total, size) => total && size && total * size, 1);
  },
};

const partsOf = ({ receiver, args }: Call): unknown[] => [receiver, ...args];

export const combining = {
  zip: {
    ...OF_SOURCES,
    exhausts: (block) => !block,
    fold: (block, call) => [...zipping(call), block ? mapping(block) : collecting()],
  },
  chain: {
    ...OF_SOURCES,
    isArgument: always,
    derives: true,
    stream: ({ args }) => args.map((part) => holding(undefined, takeAnswer, () => part as Source)),
    result: ({ enumerator }) => enumerator,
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
  },
} satisfies Methods;
