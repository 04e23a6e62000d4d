import { END, type Source } from "../pass/feed.js";
import { type AnyFold, Fold, type Loop } from "../pass/fold.js";
import { append, make } from "../pass/makers.js";
import { expanding, mapping, selecting, SKIP, type Stage, stage, taking } from "../pass/stage.js";
import { toBlock, toCount } from "../values/conversion.js";
import { type Block, isArray, isNil, isTruthy } from "../values/kinds.js";
import { matcherFor } from "../values/patterns.js";
import { ONE, OPTIONAL, PATTERN } from "./arguments.js";
import { collecting } from "./collecting.js";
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

const gathering = (loop: Loop<unknown[]>, block: Block): Fold<unknown[]> =>
  new Fold(loop, block, make.list(0));

const mapLoop: Loop<unknown[] | undefined> = (
  items,
  feed,
  block,
  list = make.list(items.length),
) => {
  let at = 0;
  for (; at < items.length; at++) list[at] = block(items[at]);
  // The block may have shortened the array.
  if (at > 0 && list.length > at) list.length = at;
  for (let element; (element = feed.pull()) !== END;) append(list, block(element));
  return list;
};

const mapped = (block: Block): Fold<unknown[] | undefined> =>
  new Fold(mapLoop, block, undefined, orEmpty);

const orEmpty = (list?: unknown[]): unknown[] => list ?? make.list(0);

const map = blockQuery(mapped, { answer: "value" });
const lazyMap = lazily(mapping, { answer: "value", size: sameSize });

const flatMapLoop: Loop<unknown[]> = (items, feed, block, list) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return list;
    const answer = block(element);
    if (!isArray(answer)) append(list, answer);
    else for (let inner = 0; inner < answer.length; inner++) append(list, answer[inner]);
  }
};

const flatMap = blockQuery((block) => gathering(flatMapLoop, block), { answer: "value" });
const lazyFlatMap = lazily(
  (block) =>
    expanding(block, (answer) =>
      isArray(answer) || isLazy(answer) ? (answer as Source) : [answer],
    ),
  { answer: "value" },
);

function siftLoop(wanted: boolean): Loop<unknown[]> {
  return (items, feed, test, list) => {
    for (let at = 0; ; at++) {
      const element = at < items.length ? items[at] : feed.pull();
      if (element === END) return list;
      if (isTruthy(test(element)) === wanted) append(list, element);
    }
  };
}

const [selectLoop, rejectLoop] = [true, false].map(siftLoop);

const rejecting = (test: Block): Stage =>
  stage(test, (element, answer) => (isTruthy(answer) ? SKIP : element));

const select = blockQuery((block) => gathering(selectLoop, block));
const lazySelect = lazily(selecting);

const filterMapLoop: Loop<unknown[]> = (items, feed, block, list) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return list;
    const answer = block(element);
    if (isTruthy(answer)) append(list, answer);
  }
};

const compactLoop: Loop<unknown[]> = (items, feed, _, list) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return list;
    if (!isNil(element)) append(list, element);
  }
};

function grepping(loop: Loop<unknown[]>, keep: (test: Block) => Stage): [Query, Derivation] {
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
  readonly list: unknown[];
  readonly seen: Seen;
}

const uniqLoop: Loop<Distinct, Block | undefined> = (items, feed, keyOf, distinct) => {
  const { list, seen } = distinct;
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return distinct;
    if (seen.add(keyOf === undefined ? element : keyOf(element))) append(list, element);
  }
};

export function distinct(keyOf?: Block): AnyFold {
  return new Fold(uniqLoop, keyOf, { list: make.list(0), seen: new Seen() }, ({ list }) => list);
}

function deduplicating(keyOf: Block | undefined): Stage {
  const seen = new Seen();
  return stage(keyOf, (element, key) => (seen.add(key) ? element : SKIP));
}

const takeWhileLoop: Loop<unknown[]> = (items, feed, test, list) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END || !isTruthy(test(element))) return list;
    append(list, element);
  }
};

function takingWhile(test: Block): Stage {
  const taker = stage(test, (element, answer) => {
    taker.isDone = !isTruthy(answer);
    return taker.isDone ? SKIP : element;
  });
  return taker;
}

const dropWhileLoop: Loop<unknown[]> = (items, feed, test, list) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return list;
    if (list.length > 0 || !isTruthy(test(element))) append(list, element);
  }
};

const askWhileDropping = (element: unknown, test: Block, list: unknown[]): unknown =>
  list.length === 0 && test(element);

function droppingWhile(test: Block): Stage {
  let isDropping = true;
  return stage(
    (element) => isDropping && test(element),
    (element, answer) => {
      isDropping = isTruthy(answer);
      return isDropping ? SKIP : element;
    },
  );
}

function lazilyCounting(
  make: (count: number) => Stage,
  resize: (size: number, count: number) => number,
): Derivation {
  const check = ({ args }: CallView): number => toCount(args[0]);
  const size = resized((size, count) => resize(size, toCount(count)));
  return derivation((call) => [make(check(call))], { takes: ONE, check, size });
}

const firstLoop: Loop<unknown> = (items, feed, _, none) => {
  const element = items.length > 0 ? items[0] : feed.pull();
  return element === END ? none : element;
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
  compact: query(() => new Fold(compactLoop, undefined, make.list(0))),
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
  takeWhile: blockQuery((block) => gathering(takeWhileLoop, block).openEnded(), { size: nothing }),
  dropWhile: blockQuery((block) => gathering(dropWhileLoop, block).asking(askWhileDropping), {
    size: nothing,
  }),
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
    (count) => selecting(() => count-- <= 0),
    (size, count) => Math.max(size - count, 0),
  ),
  takeWhile: lazily(takingWhile),
  dropWhile: lazily(droppingWhile),
} satisfies Methods;
