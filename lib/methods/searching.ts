import { type AnyFold, Fold, type Loop } from "../pass/fold.js";
import { noMethod } from "../values/conversion.js";
import { equals } from "../values/equality.js";
import { type Block, isFunction, isNil, isTruthy } from "../values/kinds.js";
import { matcherFor } from "../values/patterns.js";
import { ANY_VALUE, OPTIONAL, OPTIONAL_PATTERN } from "./arguments.js";
import { type Arguments, blockQuery, type Methods, nothing, type Query, query } from "./method.js";

/** A search for the first few elements whose verdict is as wanted, or that equal a value. */
class Search {
  readonly wanted: unknown;
  /** How many are still to be found. A count starts at zero, and so never gets there. */
  left: number;
  /** The position of the last one found, or else the number of elements seen. */
  index = 0;
  match: unknown = undefined;

  constructor(wanted: unknown, count = 1) {
    this.wanted = wanted;
    this.left = count;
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

const testing: Loop<Search, Block | undefined> = (items, source, test, search) => {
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
      if (isTruthy(test ? test(element) : element) === wanted && --search.left === 0) {
        return search.found(element, at);
      }
      at++;
    }
  }
  return search.passed(at);
};

const equalling: Loop<Search> = (items, source, _, search) => {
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
const matchOf = ({ match }: Search): unknown => match;
const indexOf = ({ left, index }: Search): unknown => (left === 0 ? index : undefined);

function seeking(test: Block | undefined, finish: (search: Search) => unknown): AnyFold {
  return new Fold(testing, test, new Search(true), finish).openEnded();
}

function quantifier(wanted: boolean, count: number, finish: (search: Search) => boolean): Query {
  return query(
    (block, args) => {
      const test = args.length > 0 ? matcherFor(args[0]) : block;
      return new Fold(testing, test, new Search(wanted, count), finish).openEnded();
    },
    { takes: OPTIONAL_PATTERN },
  );
}

/** What `find` gives where it finds nothing. */
export function callIfNone(ifNone: unknown): unknown {
  if (isFunction(ifNone)) return ifNone();
  if (isNil(ifNone)) return undefined;
  throw noMethod(ifNone, "call");
}

function finding(block: Block | undefined, args: Arguments): AnyFold {
  if (args.length === 0) return seeking(block, matchOf);
  return seeking(block, (search) => (isFound(search) ? search.match : callIfNone(args[0])));
}

/** A value to equal wins over a block. */
function locating(block: Block | undefined, args: Arguments): AnyFold {
  if (args.length === 0) return seeking(block, indexOf);
  return new Fold(equalling, undefined, new Search(args[0]), indexOf).openEnded();
}

const countOf = ({ left }: Search): number => 0 - left;

export function countingEquals(value: unknown): AnyFold {
  return new Fold(equalling, undefined, new Search(value, 0), countOf);
}

const find = blockQuery(finding, { takes: OPTIONAL, size: nothing });

const include = query(
  (_, args) => new Fold(equalling, undefined, new Search(args[0]), isFound).openEnded(),
  { takes: ANY_VALUE },
);

export const searching = {
  find,
  detect: find,
  findIndex: query(locating, { takes: OPTIONAL, needsBlock: (args) => args.length === 0 }),
  include,
  member: include,
  all: quantifier(false, 1, isMissing),
  any: quantifier(true, 1, isFound),
  none: quantifier(true, 1, isMissing),
  one: quantifier(true, 2, ({ left }) => left === 1),
} satisfies Methods;
