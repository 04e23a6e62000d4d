import { arrayOf, ListBuilder, listOf, make } from "../algorithms/results.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { toPair } from "../values/conversion.js";
import type { Block } from "../values/guards.js";
import { FORWARDED } from "./shared/arguments.js";
import { type Methods, query } from "./shared/method.js";

/** A List in the making: made at once of an array, and otherwise gathered. Nil, until there is an element. */
export type Made = unknown[] | ListBuilder | undefined;

export function listIn(made: Made): unknown[] {
  return made instanceof ListBuilder ? made.list() : (made ?? make.list(0));
}

/** The part of the elements that goes into a List. */
interface Part {
  made: Made;
  skip: number;
  /** How many are still to be taken, or less than zero for all. */
  left: number;
}

const copyingPart = fold<Part>({
  loop: (items, source, _, part) => {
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
    const list = (part.made ??= new ListBuilder()) as ListBuilder;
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
  },
  finish: ({ made }) => listIn(made),
});

export function collecting(input: Input, skip = 0, most = -1): unknown {
  if (most === 0) return make.list(0);
  return copyingPart(input, undefined, { made: undefined, skip, left: most });
}

function store(hash: Map<unknown, unknown>, given: unknown): void {
  const pair = toPair(given);
  hash.set(pair[0], pair[1]);
}

interface Filler {
  readonly fill: (answer: unknown, element: unknown) => unknown;
  readonly result: () => unknown;
}

const fillingAll = fold<Filler, Block | undefined>({
  loop: (items, source, block, filler) => {
    const { fill } = filler;
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        fill(block === undefined ? element : block(element), element);
      }
    } else {
      for (const element of source) {
        fill(block === undefined ? element : block(element), element);
      }
    }
    return filler;
  },
  finish: ({ result }) => result(),
});

/** For a method whose time goes into `fill`, which gets each answer and its element. */
export function filling(
  input: Input,
  block: Block | undefined,
  fill: Filler["fill"],
  result: Filler["result"],
): unknown {
  return fillingAll(input, block, { fill, result });
}

const toA = query((input) => collecting(input), { takes: FORWARDED });
const toArray = fold<unknown[]>({
  loop: (items, source, _, array) => {
    if (items) return arrayOf(items);
    for (const element of source) array.push(element);
    return array;
  },
});

const toSet = fold<Set<unknown>, Block | undefined>({
  loop: (items, source, block, set) => {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        set.add(block === undefined ? element : block(element));
      }
    } else {
      for (const element of source) {
        set.add(block === undefined ? element : block(element));
      }
    }
    return set;
  },
});

const toH = fold<Map<unknown, unknown>, Block | undefined>({
  loop: (items, source, block, hash) => {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        store(hash, block === undefined ? element : block(element));
      }
    } else {
      for (const element of source) {
        store(hash, block === undefined ? element : block(element));
      }
    }
    return hash;
  },
});

export const converting = {
  toA,
  entries: toA,
  toArray: query((input) => toArray(input, undefined, [])),
  toSet: query((input, block) => toSet(input, block, make.set())),
  toH: query((input, block) => toH(input, block, make.hash()), { takes: FORWARDED }),
} satisfies Methods;
