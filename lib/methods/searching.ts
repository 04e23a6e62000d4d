import { fold, type FoldSteps } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { noMethod } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { type Block, isFunction, isNil, isTruthy } from "../values/guards.js";
import { matcherFor } from "../values/patterns.js";
import { ANY_VALUE, OPTIONAL, OPTIONAL_PATTERN } from "./shared/arguments.js";
import {
  type Arguments,
  blockQuery,
  type Methods,
  never,
  nothing,
  query,
} from "./shared/method.js";

/** A search for the first few elements whose verdict is as wanted, or that equal a value. */
class Search {
  readonly wanted: unknown;
  /** How many are still to be found. A count starts at zero, and so never gets there. */
  left: number;
  /** The position of the last one found, or else the number of elements seen. */
  index = 0;
  /** The last one found, and until then what stands in for it. */
  match: unknown;

  constructor(wanted: unknown, count: number, ifNone?: unknown) {
    this.wanted = wanted;
    this.left = count;
    this.match = ifNone;
  }

  found(element: unknown, at: number): this {
    this.left = 0;
    this.match = element;
    return this.passed(at);
  }

  passed(count: number): this {
    this.index += count;
    return this;
  }
}

const testing: FoldSteps<Search, Block | undefined>["loop"] = (items, source, test, search) => {
  const wanted = search.wanted === true;
  let at = 0;
  if (items && test) {
    for (; at < items.length; at++) {
      const element = items[at];
      if (isTruthy(test(element)) === wanted && --search.left === 0) {
        return search.found(element, at);
      }
    }
  } else {
    for (const element of items ?? source) {
      if (
        isTruthy(test === undefined ? element : test(element)) === wanted &&
        --search.left === 0
      ) {
        return search.found(element, at);
      }
      at++;
    }
  }
  return search.passed(at);
};

const equalling: FoldSteps<Search>["loop"] = (items, source, _, search) => {
  const { wanted } = search;
  let at = 0;
  if (items) {
    for (; (at = nextCandidate(items, wanted, at)) < items.length; at++) {
      if (equals(items[at], wanted) && --search.left === 0) return search.found(wanted, at);
    }
  } else {
    for (const element of source) {
      if (equals(element, wanted) && --search.left === 0) return search.found(wanted, at);
      at++;
    }
  }
  return search.passed(at);
};

/** Skips the numbers or strings that are plainly not the value, at nearly the speed of `indexOf`. */
function nextCandidate(items: readonly unknown[], value: unknown, start: number): number {
  let at = start;
  if (typeof value === "string") {
    while (at < items.length && typeof items[at] === "string" && items[at] !== value) at++;
  } else if (typeof value === "number" && value === value) {
    while (at < items.length && typeof items[at] === "number" && items[at] !== value) at++;
  }
  return at;
}

const isFound = ({ left }: Search): boolean => left === 0;
const isMissing = ({ left }: Search): boolean => left > 0;
const indexOf = ({ left, index }: Search): unknown => (left === 0 ? index : undefined);

const QUANTIFIER = { takes: OPTIONAL_PATTERN, needsEnd: never };

/** A pattern wins over a block. */
function testIn(block: Block | undefined, args: Arguments): Block | undefined {
  return args.length > 0 ? matcherFor(args[0]) : block;
}

const hasMatch = fold({ loop: testing, finish: isFound });
const lacksMatch = fold({ loop: testing, finish: isMissing });
const hasOneMatch = fold({ loop: testing, finish: ({ left }) => left === 1 });

/** What `find` gives where it finds nothing. */
export function callIfNone(ifNone: unknown): unknown {
  if (isNil(ifNone)) return undefined;
  if (isFunction(ifNone)) return ifNone();
  throw noMethod(ifNone, "call");
}

const finding = fold({
  loop: testing,
  finish: (search) => (isFound(search) ? search.match : callIfNone(search.match)),
});

const find = blockQuery(
  (input, block, args) =>
    finding(input, block, new Search(true, 1, args.length > 0 ? args[0] : undefined)),
  { takes: OPTIONAL, size: nothing, needsEnd: never },
);

const locating = fold({ loop: testing, finish: indexOf });
const locatingEqual = fold({ loop: equalling, finish: indexOf });

const findIndex = query(
  // A value to equal wins over a block.
  (input, block, args) =>
    args.length > 0
      ? locatingEqual(input, undefined, new Search(args[0], 1))
      : locating(input, block, new Search(true, 1)),
  { takes: OPTIONAL, needsBlockBelow: 1, needsEnd: never },
);

const tallyingEquals = fold({ loop: equalling, finish: ({ left }) => 0 - left });

export function countingEquals(input: Input, value: unknown): unknown {
  return tallyingEquals(input, undefined, new Search(value, 0));
}

const including = fold({ loop: equalling, finish: isFound });

const include = query((input, _, args) => including(input, undefined, new Search(args[0], 1)), {
  takes: ANY_VALUE,
  needsEnd: never,
});

export const searching = {
  find,
  detect: find,
  findIndex,
  include,
  member: include,
  // Not made by one function: engines build a fold only into a function that names it.
  all: query(
    (input, block, args) => lacksMatch(input, testIn(block, args), new Search(false, 1)),
    QUANTIFIER,
  ),
  any: query(
    (input, block, args) => hasMatch(input, testIn(block, args), new Search(true, 1)),
    QUANTIFIER,
  ),
  none: query(
    (input, block, args) => lacksMatch(input, testIn(block, args), new Search(true, 1)),
    QUANTIFIER,
  ),
  one: query(
    (input, block, args) => hasOneMatch(input, testIn(block, args), new Search(true, 2)),
    QUANTIFIER,
  ),
} satisfies Methods;
