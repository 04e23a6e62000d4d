import { END } from "../pass/feed.js";
import { answering, type AnyFold, Fold, type Loop } from "../pass/fold.js";
import { append, listOf, make } from "../pass/makers.js";
import type { Stage } from "../pass/stage.js";
import { toPair } from "../values/conversion.js";
import { type Block, isPlainArray } from "../values/kinds.js";
import { FORWARDED } from "./arguments.js";
import { type Methods, query } from "./method.js";

/** The part of the elements that goes into a List. */
interface Part {
  list: unknown[] | undefined;
  skip: number;
  /** How many to take, or -1 for all. */
  readonly most: number;
}

const copying: Loop<Part> = (items, feed, _, part) => {
  const { length } = items;
  const { most } = part;
  if (length > 0) {
    const start = Math.min(part.skip, length);
    part.list = listOf(items, start, most < 0 ? length : Math.min(start + most, length));
    return part;
  }
  const list = (part.list ??= make.list(0));
  for (let element; list.length !== most && (element = feed.pull()) !== END;) {
    if (part.skip > 0) part.skip--;
    else append(list, element);
  }
  return part;
};

const listIn = ({ list }: Partial<Part>): unknown[] => list ?? make.list(0);

export function collecting(skip = 0, most = -1, stages?: Stage[]): AnyFold {
  if (most === 0) return answering(() => make.list(0));
  const fold = new Fold<Part>(copying, undefined, { list: undefined, skip, most }, listIn);
  fold.stages = stages;
  fold.needsEnd = most < 0;
  return fold;
}

const toArrayLoop: Loop<unknown[]> = (items, feed, _, array) => {
  // Unlike `slice`, a spread leaves no holes.
  if (items.length > 0 && isPlainArray(items)) return [...items];
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return array;
    array.push(element);
  }
};

const toSetLoop: Loop<Set<unknown>, Block | undefined> = (items, feed, block, set) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return set;
    set.add(block === undefined ? element : block(element));
  }
};

const toHLoop: Loop<Map<unknown, unknown>, Block | undefined> = (items, feed, block, hash) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return hash;
    const pair = toPair(block === undefined ? element : block(element));
    hash.set(pair[0], pair[1]);
  }
};

type Fill = (answer: unknown, element: unknown) => unknown;

const fillLoop: Loop<Fill, Block | undefined> = (items, feed, block, fill) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return fill;
    fill(block === undefined ? element : block(element), element);
  }
};

/** For a method whose time goes into `fill`, which gets each answer and its element. */
export function filling(block: Block | undefined, fill: Fill, result: () => unknown): Fold<Fill> {
  return new Fold(fillLoop, block, fill, result);
}

const toA = query(() => collecting(), { takes: FORWARDED });

export const converting = {
  toA,
  entries: toA,
  toArray: query(() => new Fold(toArrayLoop, undefined, [])),
  toSet: query((block) => new Fold(toSetLoop, block, make.set())),
  toH: query((block) => new Fold(toHLoop, block, make.hash()), { takes: FORWARDED }),
} satisfies Methods;
