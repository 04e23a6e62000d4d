import { arrayOf, make } from "../../algorithms/results.js";
import { filling } from "../../methods/collecting.js";
import { ANY, ONE, OPTIONAL } from "../../methods/shared/arguments.js";
import {
  BlockGives,
  type CallView,
  itself,
  nothing,
  origin,
  type OriginMethod,
  query,
} from "../../methods/shared/method.js";
import { collectAll } from "../../methods/to-a.js";
import { passOf } from "../../pass/pass.js";
import { toArray, toInteger } from "../../values/conversion.js";
import { ownMembers } from "../install.js";
import { checkLength } from "./positions.js";

/** Which positions a place of a row may take. */
interface Rule {
  /** The first one, given the position in the place before. */
  readonly after: (previous: number) => number;
  /** How many at the end are needed for each later place. */
  readonly reserves: 0 | 1;
  readonly isDistinct: boolean;
}

/** Each row in turn, by backtracking over positions. Only the current row is held. */
function* rows(
  poolAt: (place: number) => unknown[],
  width: number,
  rule: Rule,
): Generator<unknown[]> {
  const picks = [-1];
  const isTaken: boolean[] = [];
  if (width === 0) yield make.list(0);
  for (let place = width > 0 ? 0 : -1; place >= 0;) {
    let pick = picks[place] + 1;
    while (rule.isDistinct && isTaken[pick]) pick++;
    picks[place] = pick;
    if (pick >= poolAt(place).length - rule.reserves * (width - 1 - place)) {
      if (--place >= 0 && rule.isDistinct) isTaken[picks[place]] = false;
    } else if (place < width - 1) {
      if (rule.isDistinct) isTaken[pick] = true;
      picks[++place] = rule.after(pick) - 1;
    } else {
      const row = make.list(width);
      for (let at = 0; at < width; at++) row[at] = poolAt(at)[picks[at]];
      yield row;
    }
  }
}

const BEYOND_NUMBERS = 2n ** 1024n;

/** `from * (from - 1) * …` with `count` factors, over `count!` if the order does not matter. */
function ways(from: number, count: number, isOrdered: boolean): number {
  if (count > from) return 0;
  let total = 1n;
  const factors = isOrdered ? count : Math.min(count, from - count);
  for (let at = 0; at < factors && total < BEYOND_NUMBERS; at++) {
    total = (total * BigInt(from - at)) / (isOrdered ? 1n : BigInt(at + 1));
  }
  return Number(total);
}

function arranging(
  rule: Rule,
  count: (length: number, width: number) => number,
  takes = ONE,
): OriginMethod {
  const lengthOf = ({ receiver }: CallView): number => (receiver as unknown[]).length;
  const widthOf = (call: CallView): number =>
    toInteger(takes === ONE ? call.args[0] : (call.args[0] ?? lengthOf(call)));
  const size = (call: CallView): number => {
    const width = widthOf(call);
    return width > 0 ? count(lengthOf(call), width) : Number(width === 0);
  };
  const open = (call: CallView): Iterable<unknown> => {
    // A copy, since the block may change the List.
    const pool = arrayOf(call.receiver as unknown[]);
    const width = widthOf(call);
    const hasRows = width >= 0 && (width <= pool.length || size(call) > 0);
    return hasRows ? rows(() => pool, checkLength(width), rule) : [];
  };
  return origin(open, { takes, size, result: itself });
}

const FREE: Rule = { after: () => 0, reserves: 0, isDistinct: false };

const product = query(
  (input, block, args, list) => {
    const pools = [list, ...args].map((pool) => arrayOf(toArray(pool)));
    const count = pools.some(({ length }) => length === 0)
      ? 0
      : pools.reduce((total, { length }) => total * length, 1);
    const pass = passOf(input).from(
      count > 0 ? rows((place) => pools[place], pools.length, FREE) : [],
    );
    if (block) return filling(pass, block, nothing, () => list);
    checkLength(count, RangeError);
    return collectAll(pass);
  },
  { takes: ANY, answer: BlockGives.Value },
);

export const combinatorics = ownMembers({
  product,
  permutation: arranging(
    { ...FREE, isDistinct: true },
    (length, width) => ways(length, width, true),
    OPTIONAL,
  ),
  combination: arranging(
    { ...FREE, after: (previous) => previous + 1, reserves: 1 },
    (length, width) => ways(length, width, false),
  ),
  repeatedPermutation: arranging(FREE, (length, width) => length ** width),
  repeatedCombination: arranging({ ...FREE, after: (previous) => previous }, (length, width) =>
    ways(length + width - 1, width, false),
  ),
});
