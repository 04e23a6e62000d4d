import { answering, type AnyFold, Fold, type Loop } from "../pass/fold.js";
import { Gatherer, listOf, make } from "../pass/makers.js";
import type { Stage } from "../pass/stage.js";
import { toPair } from "../values/conversion.js";
import { type Block, isPlainArray } from "../values/kinds.js";
import { FORWARDED } from "./arguments.js";
import { type Methods, query } from "./method.js";

/** A List in the making: made at once of an array, and otherwise gathered. Nil, until there is an element. */
export type Made = unknown[] | Gatherer | undefined;

export function listIn(made: Made): unknown[] {
  return made instanceof Gatherer ? made.list() : (made ?? make.list(0));
}

/** The part of the elements that goes into a List. */
interface Part {
  made: Made;
  skip: number;
  /** How many are still to be taken, or less than zero for all. */
  left: number;
}

const copying: Loop<Part> = (items, source, _, part) => {
  let { skip, left } = part;
  if (items) {
    const { length } = items;
    part.made = listOf(
      items,
      Math.min(skip, length),
      left < 0 ? length : Math.min(skip + left, length),
    );
    return part;
  }
  const list = (part.made ??= new Gatherer()) as Gatherer;
  for (const element of source) {
    if (skip > 0) {
      skip--;
      continue;
    }
    list.add(element);
    if (--left === 0) break;
  }
  part.skip = skip;
  part.left = left;
  return part;
};

const listOfPart = ({ made }: Part): unknown[] => listIn(made);

export function collecting(skip = 0, most = -1, stages?: Stage[]): AnyFold {
  if (most === 0) return answering(() => make.list(0));
  const fold = new Fold<Part>(
    copying,
    undefined,
    { made: undefined, skip, left: most },
    listOfPart,
  );
  fold.stages = stages;
  fold.needsEnd = most < 0;
  return fold;
}

const toArrayLoop: Loop<unknown[]> = (items, source, _, array) => {
  // Unlike `slice`, a spread leaves no holes. It is fast only on a plain array.
  if (isPlainArray(items)) return [...items];
  for (const element of items ?? source) array.push(element);
  return array;
};

const toSetLoop: Loop<Set<unknown>, Block | undefined> = (items, source, block, set) => {
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      set.add(block ? block(element) : element);
    }
  } else {
    for (const element of source) {
      set.add(block ? block(element) : element);
    }
  }
  return set;
};

function store(hash: Map<unknown, unknown>, given: unknown): void {
  const pair = toPair(given);
  hash.set(pair[0], pair[1]);
}

const toHLoop: Loop<Map<unknown, unknown>, Block | undefined> = (items, source, block, hash) => {
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      store(hash, block ? block(element) : element);
    }
  } else {
    for (const element of source) {
      store(hash, block ? block(element) : element);
    }
  }
  return hash;
};

type Fill = (answer: unknown, element: unknown) => unknown;

const fillLoop: Loop<Fill, Block | undefined> = (items, source, block, fill) => {
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      fill(block ? block(element) : element, element);
    }
  } else {
    for (const element of source) {
      fill(block ? block(element) : element, element);
    }
  }
  return fill;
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
