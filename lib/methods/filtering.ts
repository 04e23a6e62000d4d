import { type AnyFold, Fold, type Loop } from "../pass/fold.js";
import { gathered, Gatherer, listOf, make } from "../pass/makers.js";
import type { Source } from "../pass/source.js";
import { expanding, mapping, selecting, SKIP, type Stage, stage, taking } from "../pass/stage.js";
import { toBlock, toCount } from "../values/conversion.js";
import { type Block, isArray, isNil, isTruthy } from "../values/kinds.js";
import { matcherFor } from "../values/patterns.js";
import { ONE, OPTIONAL, PATTERN } from "./arguments.js";
import { collecting, listIn, type Made } from "./collecting.js";
import {
  blockQuery,
  type CallView,
  type Derivation,
  derivation,
  isLazy,
  type Methods,
  nothing,
  type Query,
  query,
  resized,
  sameSize,
} from "./method.js";
import { Seen } from "./seen.js";

// Ruby has each of these twice: eager on a collection, where it is a loop, and on a Lazy, where it
// is a stage. The two stand side by side, and the examples run on both.

/** Where the eager method would give an enumerator, the lazy one insists on its block. */
function lazily(make: (block: Block) => Stage, traits?: Partial<Derivation>): Derivation {
  const check = ({ block, name }: CallView): Block => block ?? toBlock(block, `lazy ${name}`);
  return derivation((call) => [make(check(call))], { check, ...traits });
}

const gathering = (loop: Loop<Gatherer>, block?: Block): Fold<Gatherer> =>
  new Fold(loop, block, new Gatherer(), gathered);

const mapLoop: Loop<Made> = (items, source, block, made) => {
  if (!items) {
    const gatherer = (made ?? new Gatherer()) as Gatherer;
    for (const element of source) gatherer.add(block(element));
    return gatherer;
  }
  const list = make.list(items.length);
  let at = 0;
  for (; at < items.length; at++) list[at] = block(items[at]);
  // The block may have shortened the array.
  if (list.length > at) list.length = at;
  return list;
};

const mapped = (block: Block): Fold<Made> => new Fold<Made>(mapLoop, block, undefined, listIn);

const map = blockQuery(mapped, { answer: "value" });
const lazyMap = lazily(mapping, { answer: "value", size: sameSize });

function splice(list: Gatherer, answer: unknown): void {
  if (!isArray(answer)) list.add(answer);
  else for (let at = 0; at < answer.length; at++) list.add(answer[at]);
}

const flatMapLoop: Loop<Gatherer> = (items, source, block, list) => {
  if (items) for (let at = 0; at < items.length; at++) splice(list, block(items[at]));
  else for (const element of source) splice(list, block(element));
  return list;
};

const flatMap = blockQuery((block) => gathering(flatMapLoop, block), { answer: "value" });
const lazyFlatMap = lazily(
  (block) =>
    expanding(block, (answer) =>
      isArray(answer) || isLazy(answer) ? (answer as Source) : [answer],
    ),
  { answer: "value" },
);

const selectLoop: Loop<Gatherer> = (items, source, test, list) => {
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      if (isTruthy(test(element))) list.add(element);
    }
  } else {
    for (const element of source) {
      if (isTruthy(test(element))) list.add(element);
    }
  }
  return list;
};

const rejectLoop: Loop<Gatherer> = (items, source, test, list) => {
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      if (!isTruthy(test(element))) list.add(element);
    }
  } else {
    for (const element of source) {
      if (!isTruthy(test(element))) list.add(element);
    }
  }
  return list;
};

const rejecting = (test: Block): Stage =>
  stage(test, (element, answer) => (isTruthy(answer) ? SKIP : element));

const select = blockQuery((block) => gathering(selectLoop, block));
const lazySelect = lazily(selecting);

const filterMapLoop: Loop<Gatherer> = (items, source, block, list) => {
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const answer = block(items[at]);
      if (isTruthy(answer)) list.add(answer);
    }
  } else {
    for (const element of source) {
      const answer = block(element);
      if (isTruthy(answer)) list.add(answer);
    }
  }
  return list;
};

const compactLoop: Loop<Gatherer> = (items, source, _, list) => {
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      if (!isNil(element)) list.add(element);
    }
  } else {
    for (const element of source) {
      if (!isNil(element)) list.add(element);
    }
  }
  return list;
};

function grepping(loop: Loop<Gatherer>, keep: (test: Block) => Stage): [Query, Derivation] {
  const traits = { takes: PATTERN, answer: "value" } as const;
  return [
    query((block, args) => {
      const test = matcherFor(args[0]);
      return block ? mapped(block).after([keep(test)]) : gathering(loop, test);
    }, traits),
    derivation(({ block, args }) => [keep(matcherFor(args[0])), mapping(block)], traits),
  ];
}

const [grep, lazyGrep] = grepping(selectLoop, selecting);
const [grepV, lazyGrepV] = grepping(rejectLoop, rejecting);

interface Distinct {
  readonly list: Gatherer;
  readonly seen: Seen;
}

const uniqLoop: Loop<Distinct, Block | undefined> = (items, source, keyOf, distinct) => {
  const { list, seen } = distinct;
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      if (seen.add(keyOf ? keyOf(element) : element)) list.add(element);
    }
  } else {
    for (const element of source) {
      if (seen.add(keyOf ? keyOf(element) : element)) list.add(element);
    }
  }
  return distinct;
};

const listOfDistinct = ({ list }: Distinct): unknown[] => list.list();

export function distinct(keyOf?: Block): AnyFold {
  return new Fold(uniqLoop, keyOf, { list: new Gatherer(), seen: new Seen() }, listOfDistinct);
}

function deduplicating(keyOf: Block | undefined): Stage {
  const seen = new Seen();
  return stage(keyOf, (element, key) => (seen.add(key) ? element : SKIP));
}

/** How many of the first items the block accepts. */
function acceptedCount(items: readonly unknown[], test: Block): number {
  let at = 0;
  while (at < items.length && isTruthy(test(items[at]))) at++;
  return Math.min(at, items.length);
}

const takeWhileLoop: Loop<Made> = (items, source, test, made) => {
  if (items) return listOf(items, 0, acceptedCount(items, test));
  const list = (made ?? new Gatherer()) as Gatherer;
  for (const element of source) {
    if (!isTruthy(test(element))) break;
    list.add(element);
  }
  return list;
};

function takingWhile(test: Block): Stage {
  const taker = stage(test, (element, answer) => {
    taker.isDone = !isTruthy(answer);
    return taker.isDone ? SKIP : element;
  });
  return taker;
}

/** The state is nil for as long as the block accepts. */
const dropWhileLoop: Loop<Made> = (items, source, test, made) => {
  if (items) return listOf(items, acceptedCount(items, test));
  let list = made as Gatherer | undefined;
  for (const element of source) {
    if (list || !isTruthy(test(element))) (list ??= new Gatherer()).add(element);
  }
  return list;
};

const askWhileDropping = (element: unknown, test: Block, made: Made): unknown =>
  !made && test(element);

function droppingWhile(test: Block): Stage {
  const dropper = stage(test, (element, answer) => {
    if (isTruthy(answer)) return SKIP;
    dropper.retire();
    return element;
  });
  return dropper;
}

function lazilyCounting(
  make: (count: number) => Stage,
  resize: (size: number, count: number) => number,
): Derivation {
  const check = ({ args }: CallView): number => toCount(args[0]);
  const size = resized((size, count) => resize(size, toCount(count)));
  return derivation((call) => [make(check(call))], { takes: ONE, check, size });
}

const firstLoop: Loop<unknown> = (items, source) => {
  if (items) return items[0];
  for (const element of source) return element;
  return undefined;
};

export const filtering = {
  map,
  collect: map,
  flatMap,
  collectConcat: flatMap,
  select,
  filter: select,
  findAll: select,
  reject: blockQuery((block) => gathering(rejectLoop, block)),
  filterMap: blockQuery((block) => gathering(filterMapLoop, block)),
  grep,
  grepV,
  compact: query(() => gathering(compactLoop)),
  uniq: query(distinct),
  first: query(
    (_, args) =>
      args.length > 0
        ? collecting(0, toCount(args[0]))
        : new Fold(firstLoop, undefined, undefined).openEnded(),
    { takes: OPTIONAL },
  ),
  take: query((_, args) => collecting(0, toCount(args[0])), { takes: ONE }),
  drop: query((_, args) => collecting(toCount(args[0])), { takes: ONE }),
  takeWhile: blockQuery(
    (block) => new Fold<Made>(takeWhileLoop, block, undefined, listIn).openEnded(),
    { size: nothing },
  ),
  dropWhile: blockQuery(
    (block) => new Fold<Made>(dropWhileLoop, block, undefined, listIn).asking(askWhileDropping),
    {
      size: nothing,
    },
  ),
} satisfies Methods;

export const lazyFiltering = {
  map: lazyMap,
  collect: lazyMap,
  flatMap: lazyFlatMap,
  collectConcat: lazyFlatMap,
  select: lazySelect,
  filter: lazySelect,
  findAll: lazySelect,
  reject: lazily(rejecting),
  filterMap: lazily((block) => stage(block, (_, answer) => (isTruthy(answer) ? answer : SKIP))),
  grep: lazyGrep,
  grepV: lazyGrepV,
  compact: derivation(() => [stage(undefined, (element) => element ?? SKIP)]),
  uniq: derivation(({ block }) => [deduplicating(block)]),
  take: lazilyCounting(taking, Math.min),
  drop: lazilyCounting(
    (count) => droppingWhile(() => count-- > 0),
    (size, count) => Math.max(size - count, 0),
  ),
  takeWhile: lazily(takingWhile),
  dropWhile: lazily(droppingWhile),
} satisfies Methods;
