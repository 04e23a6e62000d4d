import { toBlock, toCount } from "../values/conversion.js";
import { type Block, isArray, isNil, isTruthy } from "../values/kinds.js";
import { matcherFor } from "../values/patterns.js";
import { make } from "./makers.js";
import {
  type Call,
  isFirst,
  isLazy,
  type Method,
  type Methods,
  never,
  nothing,
  ONE,
  OPTIONAL,
  resized,
  sameSize,
  STOPS_EARLY,
  withBlock,
} from "./method.js";
import { seeking } from "./searching.js";
import { collecting, expanding, mapping, selecting, SKIP, type Source, Step } from "./step.js";

function rejecting(block: Block | undefined): Step {
  return new Step(block, (element, answer) => (isTruthy(answer) ? SKIP : element));
}

function taking(count: number): Step {
  const step: Step = new Step(undefined, (element) => (--count > 0 ? element : step.stop(element)));
  step.isDone = count === 0;
  return step;
}

function dropping(count: number): Step {
  return selecting(() => count-- <= 0);
}

function takingWhile(block: Block | undefined): Step {
  const step: Step = new Step(block, (element, answer) =>
    isTruthy(answer) ? element : step.stop(SKIP),
  );
  return step;
}

function droppingWhile(block: Block | undefined): Step {
  let isDropping = true;
  return new Step(
    (element) => isDropping && block?.(element),
    (element, answer) => {
      isDropping = isTruthy(answer);
      return isDropping ? SKIP : element;
    },
  );
}

function deduplicating(block: Block | undefined): Step {
  const seen = make.set();
  return new Step(block, (element, key) => {
    if (seen.has(key)) return SKIP;
    seen.add(key);
    return element;
  });
}

/** A method that is eager on a collection, and on a Lazy adds its steps to the chain. */
interface Filter {
  readonly eager: Method;
  readonly lazy: Method;
}

type Steps = (block: Block | undefined, call: Call) => Step[];

function filter(steps: Steps, traits?: Method, lazyTraits?: Method): Filter {
  return {
    eager: { ...traits, fold: (block, call) => [...steps(block, call), collecting()] },
    lazy: {
      ...traits,
      derives: true,
      isEndless: never,
      size: nothing,
      stream: (call) => steps(call.block, call),
      ...lazyTraits,
    },
  };
}

/** Where the eager method would give an enumerator, the lazy one insists on its block. */
function blockFilter(steps: Steps, traits?: Method, lazyTraits?: Method): Filter {
  const { enumerates, size } = withBlock(steps);
  return filter(
    steps,
    { enumerates, size, ...traits },
    {
      enumerates: never,
      check: ({ block, name }) => block ?? toBlock(block, `lazy ${name}`),
      ...lazyTraits,
    },
  );
}

function patternFilter(keep: (test: Block) => Step): Filter {
  return filter((block, { args }) => [keep(matcherFor(args[0])), mapping(block)], {
    arity: ONE,
    isArgument: isFirst,
  });
}

function countFilter(
  step: (count: number) => Step,
  resize: (size: number, count: number) => number,
  traits?: Method,
): Filter {
  return filter(
    (_, { args }) => [step(toCount(args[0]))],
    { arity: ONE, ...traits },
    {
      check: ({ args }) => toCount(args[0]),
      size: resized((size, count) => resize(size, toCount(count))),
    },
  );
}

const map = blockFilter((block) => [mapping(block)], {}, { size: sameSize });
const select = blockFilter((block) => [selecting(block)]);
const flatMap = blockFilter(
  (block) => [expanding(block, (answer) => (isArray(answer) ? answer : [answer]))],
  {},
  {
    stream: ({ block }) => [
      expanding(block, (answer) =>
        isArray(answer) || isLazy(answer) ? (answer as Source) : [answer],
      ),
    ],
  },
);

const filters = {
  map,
  collect: map,
  flatMap,
  collectConcat: flatMap,
  select,
  filter: select,
  findAll: select,
  reject: blockFilter((block) => [rejecting(block)]),
  filterMap: blockFilter((block) => [mapping(block), selecting(undefined)]),
  grep: patternFilter(selecting),
  grepV: patternFilter(rejecting),
  compact: filter(() => [rejecting(isNil)]),
  uniq: filter((block) => [deduplicating(block)]),
  take: countFilter(taking, Math.min, STOPS_EARLY),
  drop: countFilter(dropping, (size, count) => Math.max(size - count, 0)),
  takeWhile: blockFilter((block) => [takingWhile(block)], STOPS_EARLY),
  dropWhile: blockFilter((block) => [droppingWhile(block)], { size: nothing }),
};

function formsOf(form: keyof Filter): Record<keyof typeof filters, Method> {
  const entries = Object.entries(filters).map(([name, forms]) => [name, forms[form]]);
  return Object.fromEntries(entries) as Record<keyof typeof filters, Method>;
}

export const lazyFiltering = formsOf("lazy");

export const filtering = {
  ...formsOf("eager"),
  first: {
    ...STOPS_EARLY,
    arity: OPTIONAL,
    fold: (_, { args }) =>
      args.length > 0
        ? [collecting(toCount(args[0]))]
        : [
            seeking(
              () => true,
              (element) => element,
              nothing,
            ),
          ],
  },
} satisfies Methods;
