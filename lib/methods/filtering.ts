import { gathered, ListBuilder, listOf, make } from "../algorithms/results.js";
import { SeenKeys } from "../algorithms/seen-keys.js";
import { type Fold, fold } from "../pass/fold.js";
import { type Input, type Pass, passOf } from "../pass/pass.js";
import { NO_ITEMS } from "../pass/source.js";
import { expanding, mapping, selecting, type Stage, stage, type Take } from "../pass/stage.js";
import { toBlock, toCount } from "../values/conversion.js";
import { type Block, isArray, isNil, isTruthy } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { matcherFor } from "../values/patterns.js";
import { collecting, listIn, type Made } from "./collecting.js";
import { ONE, OPTIONAL, PATTERN } from "./shared/arguments.js";
import {
  BlockGives,
  blockQuery,
  type CallView,
  derivation,
  type DerivationMethod,
  isLazy,
  type Methods,
  never,
  nothing,
  query,
  type QueryMethod,
  resized,
  sameSize,
} from "./shared/method.js";

// Ruby has each of these twice: eager on a collection, where it is a loop, and on a Lazy, where it
// is a stage. The two stand side by side, and the examples run on both.

/** Where the eager method would give an enumerator, the lazy one insists on its block. */
function lazily(
  make: (block: Block) => Stage,
  traits?: Partial<DerivationMethod>,
): DerivationMethod {
  const check = ({ block, name }: CallView): Block => block ?? toBlock(block, `lazy ${name}`);
  return derivation((pass, call) => pass.through(make(call.block as Block)), { check, ...traits });
}

export const mapped = fold<Made>({
  loop: (items, source, block, made) => {
    if (!items) {
      const gatherer = (made ?? new ListBuilder()) as ListBuilder;
      for (const element of source) gatherer.add(block(element));
      return gatherer;
    }
    const list = make.list(items.length);
    let at = 0;
    for (; at < items.length; at++) list[at] = block(items[at]);
    // The block may have shortened the array.
    if (list.length > at) list.length = at;
    return list;
  },
  finish: listIn,
});

const map = blockQuery((input, block) => mapped(input, block, undefined), {
  answer: BlockGives.Value,
});
const lazyMap = lazily(mapping, { answer: BlockGives.Value, size: sameSize });

function splice(list: ListBuilder, answer: unknown): void {
  if (!isArray(answer)) list.add(answer);
  else for (let at = 0; at < answer.length; at++) list.add(answer[at]);
}

const spliced = fold<ListBuilder>({
  loop: (items, source, block, list) => {
    if (items) for (let at = 0; at < items.length; at++) splice(list, block(items[at]));
    else for (const element of source) splice(list, block(element));
    return list;
  },
  finish: gathered,
});

const flatMap = blockQuery((input, block) => spliced(input, block, new ListBuilder()), {
  answer: BlockGives.Value,
});

const splicing: Take = (_, answer) => (isArray(answer) || isLazy(answer) ? answer : [answer]);
const lazyFlatMap = lazily((block) => expanding(block, splicing), { answer: BlockGives.Value });

const skipTrue: Take = (element, answer) => (isTruthy(answer) ? SKIP : element);
const rejecting = (test: Block): Stage => stage(test, skipTrue);

const selected = fold<ListBuilder>({
  loop: (items, source, test, list) => {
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
  },
  finish: gathered,
});

const rejected = fold<ListBuilder>({
  loop: (items, source, test, list) => {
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
  },
  finish: gathered,
});

const select = blockQuery((input, block) => selected(input, block, new ListBuilder()));
const lazySelect = lazily(selecting);

const skipFalse: Take = (_, answer) => (isTruthy(answer) ? answer : SKIP);
const filterMapped = fold<ListBuilder>({
  loop: (items, source, block, list) => {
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
  },
  finish: gathered,
});

const skipNil: Take = (element) => element ?? SKIP;
const compacted = fold<ListBuilder>({
  loop: (items, source, _, list) => {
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
  },
  finish: gathered,
});

function grepping(
  kept: Fold<ListBuilder>,
  keep: (test: Block) => Stage,
): [QueryMethod, DerivationMethod] {
  const traits = { takes: PATTERN, answer: BlockGives.Value } as const;
  return [
    query((input, block, args) => {
      const test = matcherFor(args[0]);
      return block
        ? mapped(passOf(input).through(keep(test)), block, undefined)
        : kept(input, test, new ListBuilder());
    }, traits),
    derivation((pass, { block, args }) => {
      pass.through(keep(matcherFor(args[0])));
      return block ? pass.through(mapping(block)) : pass;
    }, traits),
  ];
}

const [grep, lazyGrep] = grepping(selected, selecting);
const [grepV, lazyGrepV] = grepping(rejected, rejecting);

interface Distinct {
  readonly list: ListBuilder;
  readonly seen: SeenKeys;
}

const deduplicated = fold<Distinct, Block | undefined>({
  loop: (items, source, keyOf, distinct) => {
    const { list, seen } = distinct;
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        if (seen.add(keyOf === undefined ? element : keyOf(element))) list.add(element);
      }
    } else {
      for (const element of source) {
        if (seen.add(keyOf === undefined ? element : keyOf(element))) list.add(element);
      }
    }
    return distinct;
  },
  finish: ({ list }) => list.list(),
});

export function distinct(input: Input, keyOf: Block | undefined): unknown {
  return deduplicated(input, keyOf, { list: new ListBuilder(), seen: new SeenKeys() });
}

const skipSeen: Take<SeenKeys> = (element, key, { state }) => (state.add(key) ? element : SKIP);

/** How many of the first items the block accepts. */
function acceptedCount(items: readonly unknown[], test: Block): number {
  let at = 0;
  while (at < items.length && isTruthy(test(items[at]))) at++;
  return Math.min(at, items.length);
}

const takenWhile = fold<Made>({
  loop: (items, source, test, made) => {
    if (items) return listOf(items, 0, acceptedCount(items, test));
    const list = (made ?? new ListBuilder()) as ListBuilder;
    for (const element of source) {
      if (!isTruthy(test(element))) break;
      list.add(element);
    }
    return list;
  },
  finish: listIn,
});

const stopAtFalse: Take = (element, answer, taker) => {
  taker.isDone = !isTruthy(answer);
  return taker.isDone ? SKIP : element;
};

/** The state is nil for as long as the block accepts. */
const droppedWhile = fold<Made>({
  loop: (items, source, test, made) => {
    if (items) return listOf(items, acceptedCount(items, test));
    let list = made as ListBuilder | undefined;
    for (const element of source) {
      if (list || !isTruthy(test(element))) (list ??= new ListBuilder()).add(element);
    }
    return list;
  },
  finish: listIn,
  ask: (element, test, made) => !made && test(element),
});

const startAtFalse: Take = (element, answer, dropper) => {
  if (isTruthy(answer)) return SKIP;
  dropper.retire();
  return element;
};

const stopAtCount: Take<number> = (element, _, taker) => {
  taker.isDone = --taker.state === 0;
  return element;
};

const startAfterCount: Take<number> = (_element, _, dropper) => {
  if (--dropper.state === 0) dropper.retire();
  return SKIP;
};

function lazilyCounting(
  make: (pass: Pass, count: number) => Pass,
  resize: (size: number, count: number) => number,
): DerivationMethod {
  const check = ({ args }: CallView): number => toCount(args[0]);
  const size = resized((size, count) => resize(size, toCount(count)));
  return derivation((pass, call) => make(pass, check(call)), { takes: ONE, check, size });
}

const firstOf = fold<unknown>({
  loop: (items, source) => {
    if (items) return items[0];
    for (const element of source) return element;
    return undefined;
  },
});

export const filtering = {
  map,
  collect: map,
  flatMap,
  collectConcat: flatMap,
  select,
  filter: select,
  findAll: select,
  reject: blockQuery((input, block) => rejected(input, block, new ListBuilder())),
  filterMap: blockQuery((input, block) => filterMapped(input, block, new ListBuilder())),
  grep,
  grepV,
  compact: query((input) => compacted(input, undefined, new ListBuilder())),
  uniq: query(distinct),
  first: query(
    (input, _, args) =>
      args.length > 0
        ? collecting(input, 0, toCount(args[0]))
        : firstOf(input, undefined, undefined),
    { takes: OPTIONAL, needsEnd: never },
  ),
  take: query((input, _, args) => collecting(input, 0, toCount(args[0])), {
    takes: ONE,
    needsEnd: never,
  }),
  drop: query((input, _, args) => collecting(input, toCount(args[0])), { takes: ONE }),
  takeWhile: blockQuery((input, block) => takenWhile(input, block, undefined), {
    size: nothing,
    needsEnd: never,
  }),
  dropWhile: blockQuery((input, block) => droppedWhile(input, block, undefined), { size: nothing }),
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
  filterMap: lazily((block) => stage(block, skipFalse)),
  grep: lazyGrep,
  grepV: lazyGrepV,
  compact: derivation((pass) => pass.through(stage(undefined, skipNil))),
  uniq: derivation((pass, { block }) => pass.through(stage(block, skipSeen, new SeenKeys()))),
  take: lazilyCounting(
    (pass, count) =>
      count > 0 ? pass.through(stage(undefined, stopAtCount, count)) : pass.from(NO_ITEMS),
    Math.min,
  ),
  drop: lazilyCounting(
    (pass, count) => (count > 0 ? pass.through(stage(undefined, startAfterCount, count)) : pass),
    (size, count) => Math.max(size - count, 0),
  ),
  takeWhile: lazily((block) => stage(block, stopAtFalse)),
  dropWhile: lazily((block) => stage(block, startAtFalse)),
} satisfies Methods;
