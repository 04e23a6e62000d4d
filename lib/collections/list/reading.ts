import { ABOVE, directionOf, HERE, HERE_OR_BELOW } from "../../algorithms/bisection.js";
import {
  digInto,
  flattenNested,
  joinNested,
  transposeRows,
} from "../../algorithms/nested-arrays.js";
import { listOf, make } from "../../algorithms/results.js";
import { findIndex } from "../../methods/find-index.js";
import { matchOrElse } from "../../methods/find.js";
import { Backwards } from "../../methods/reverse-each.js";
import { ANY_VALUE, OPTIONAL, takeBlock } from "../../methods/shared/arguments.js";
import {
  BlockGives,
  itself,
  origin,
  type OriginMethod,
  query,
  sameSize,
} from "../../methods/shared/method.js";
import { fold } from "../../pass/fold.js";
import { type Input, passOf } from "../../pass/pass.js";
import { checkArity, toArray, toCount, toInteger } from "../../values/conversion.js";
import { equals } from "../../values/equality.js";
import { IndexError } from "../../values/errors.js";
import { type Block, isArray, isTruthy } from "../../values/guards.js";
import { isRange } from "../../values/interval.js";
import { isUnset, UNSET } from "../../values/markers.js";
import { blankCopy, checked, ownMembers } from "../install.js";
import { reading } from "./array-overrides.js";
import { checkLength, isWithin, partOf, positionOf, reachOf } from "./positions.js";
import { ListClass } from "./storage.js";

// Ruby's methods that leave a List as it is.

interface LastMatch {
  match: unknown;
  readonly finish: (match: unknown) => unknown;
}

/** Not `find`'s loop, since engines build Backwards into one that sees no other source. */
const findingLast = fold<LastMatch>({
  loop: (_, source, test, last) => {
    for (const item of source) {
      if (!isTruthy(test(item))) continue;
      last.match = item;
      break;
    }
    return last;
  },
  finish: ({ match, finish }) => finish(match),
});

function searchingBack(
  input: Input,
  source: Backwards,
  test: Block | undefined,
  finish: LastMatch["finish"],
): unknown {
  return findingLast(passOf(input).from(source), test, { match: UNSET, finish });
}

function* probes(list: unknown[], givesIndex: boolean): Generator<unknown, unknown, unknown> {
  let match = -1;
  for (let low = 0, high = list.length; low < high;) {
    const middle = (low + high) >>> 1;
    const direction = directionOf(yield list[middle]);
    if (direction === HERE || direction === HERE_OR_BELOW) match = middle;
    if (direction === HERE) break;
    if (direction === ABOVE) low = middle + 1;
    else high = middle;
  }
  return match < 0 ? undefined : givesIndex ? match : list[match];
}

const bisecting = (givesIndex: boolean): OriginMethod =>
  origin(({ receiver }) => probes(receiver as unknown[], givesIndex), {
    answer: BlockGives.Verdict,
  });

function fetched(list: unknown[], index: unknown, ifMissing: Block | undefined): unknown {
  const position = positionOf(list, index);
  if (isWithin(list, position)) return list[position];
  if (ifMissing) return ifMissing(index);
  throw new IndexError(`index ${toInteger(index)} is outside a List of ${list.length}`);
}

const associating =
  (place: number) =>
  (list: unknown[], value: unknown): unknown =>
    list.find((row) => isArray(row) && row.length > place && equals(row[place], value));

export function sublist(list: unknown[], ...args: unknown[]): unknown[] | undefined {
  const part = partOf(list, args);
  return part && listOf(list, ...part);
}

/** The elements of each part, one after another, in a new List. */
export function concatenated(parts: readonly (readonly unknown[])[], times = 1): unknown[] {
  const length = parts.reduce((total, part) => total + part.length, 0);
  const whole = make.list(checkLength(length * times));
  for (let at = 0; at < whole.length;) {
    for (const part of parts) {
      for (let inner = 0; inner < part.length; inner++) whole[at++] = part[inner];
    }
  }
  return whole;
}

export function rotated(list: unknown[], ...args: unknown[]): unknown[] {
  const { length } = list;
  const shift = (((args.length > 0 ? toInteger(args[0]) : 1) % length) + length) % length;
  const turned = make.list(length);
  for (let at = 0; at < length; at++) {
    turned[at] = list[at + shift - (at + shift < length ? 0 : length)];
  }
  return turned;
}

export const readingMethods = [
  ownMembers({
    index: findIndex,
    eachIndex: origin(({ receiver }) => (receiver as unknown[]).keys(), {
      size: sameSize,
      result: itself,
    }),
    bsearch: bisecting(false),
    bsearchIndex: bisecting(true),
    rfind: query(
      (input, block, args, list) =>
        searchingBack(input, new Backwards(list as unknown[]), block, (match) =>
          matchOrElse({ match, ifNone: args[0] }),
        ),
      { takes: OPTIONAL, needsBlockBelow: Infinity },
    ),
    rindex: query(
      (input, block, args, list) => {
        const source = new Backwards(list as unknown[]);
        const test: Block | undefined = args.length > 0 ? (item) => equals(item, args[0]) : block;
        return searchingBack(input, source, test, (match) =>
          isUnset(match) ? undefined : source.at,
        );
      },
      { takes: OPTIONAL, needsBlockBelow: 1 },
    ),
  }),
  checked<unknown[]>(0, 0, {
    empty: (list) => list.length === 0,
    transpose: transposeRows,
    clone(list) {
      if (list.constructor === ListClass) return reading(list, [], "slice");
      return Object.assign(blankCopy(ListClass, list), { length: list.length });
    },
  }),
  checked<unknown[]>(0, 1, {
    last: (list, ...args) =>
      args.length > 0 ? listOf(list, Math.max(list.length - toCount(args[0]), 0)) : list.at(-1),
    flatten: (list, depth) => flattenNested(list, toInteger(depth ?? -1)),
    rotate: rotated,
  }),
  checked<unknown[]>(1, 1, {
    assoc: associating(0),
    rassoc: associating(1),
    plus: (list, other) => concatenated([list, toArray(other)]),
    repeat: (list, times) =>
      typeof times === "string" ? joinNested(list, times) : concatenated([list], toCount(times)),
  }),
  checked<unknown[]>(1, 2, { sublist }),
  checked<unknown[]>(0, Infinity, {
    dig: (list, ...keys) => digInto(list, keys),
    fetch(list, ...args) {
      const block = takeBlock(args, ANY_VALUE);
      checkArity("fetch", args.length, 1, 2);
      return fetched(list, args[0], block ?? (args.length > 1 ? () => args[1] : undefined));
    },
    fetchValues(list, ...indexes) {
      const block = takeBlock(indexes);
      return listOf(indexes.map((index) => fetched(list, index, block)));
    },
  }),
  {
    valuesAt(this: unknown[], ...selectors: unknown[]): unknown[] {
      const values = make.list(selectors.length);
      let count = 0;
      for (const selector of selectors) {
        if (isRange(selector)) {
          const [start, end] = reachOf(this, selector);
          checkLength(count + end - start);
          for (let at = start; at < end; at++) values[count++] = this[at];
        } else {
          values[count++] = this[positionOf(this, selector)];
        }
      }
      if (count < values.length) values.length = count;
      return values;
    },
  },
];
