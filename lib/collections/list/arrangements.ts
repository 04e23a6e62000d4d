import { checkLength } from "../../algorithms/lengths.js";
import { ArgumentError } from "../../values/errors.js";
import { arrayOf } from "../../algorithms/results.js";
import { ONE } from "../../methods/shared/arguments.js";
import { type CallView, itself, origin, type OriginMethod } from "../../methods/shared/method.js";
import { toInteger } from "../../values/conversion.js";
import { blankList } from "./storage.js";

/** Which positions a place of a row may take. */
export interface PositionRule {
  /** The first one, given the position in the place before. */
  readonly after: (previous: number) => number;
  /** How many at the end are needed for each later place. */
  readonly reserves: 0 | 1;
  readonly isDistinct: boolean;
}

export const ANY_POSITION: PositionRule = { after: () => 0, reserves: 0, isDistinct: false };

/** Each row in turn, by backtracking over positions. Only the current row is held. */
export function* arrangedRows(
  poolAt: (place: number) => readonly unknown[],
  width: number,
  { after, reserves, isDistinct }: PositionRule,
): Generator<unknown[]> {
  if (width === 0) {
    yield blankList(0);
    return;
  }
  const picks = [0];
  const isTaken: boolean[] = [];
  // Without this, each place would search past all that the earlier ones have taken.
  let firstFree = 0;
  let place = 0;
  for (;;) {
    while (isDistinct && isTaken[picks[place]]) picks[place]++;
    const pick = picks[place];
    if (pick >= poolAt(place).length - reserves * (width - 1 - place)) {
      if (place === 0) return;
      place--;
      if (isDistinct) isTaken[picks[place]] = false;
      firstFree = Math.min(firstFree, picks[place]);
      picks[place]++;
    } else if (place < width - 1) {
      if (isDistinct) isTaken[pick] = true;
      while (isTaken[firstFree]) firstFree++;
      place++;
      picks[place] = Math.max(after(pick), firstFree);
    } else {
      const row = blankList(width);
      for (let at = 0; at < width; at++) row[at] = poolAt(at)[picks[at]];
      yield row;
      picks[place]++;
    }
  }
}

const BEYOND_NUMBERS = 1n << 1024n;

/** The number of ways to pick `count` of `total`. */
export function waysToPick(
  total: number,
  count: number,
  { isOrdered }: { isOrdered: boolean },
): number {
  if (count > total) return 0;
  let ways = 1n;
  const factors = isOrdered ? count : Math.min(count, total - count);
  for (let at = 0; at < factors && ways < BEYOND_NUMBERS; at++) {
    ways = (ways * BigInt(total - at)) / (isOrdered ? 1n : BigInt(at + 1));
  }
  return Number(ways);
}

/** A method that yields rows of a List's elements. If its width is optional, that is all of them. */
export function arrangement(
  rule: PositionRule,
  countRows: (length: number, width: number) => number,
  takes = ONE,
): OriginMethod {
  const lengthOf = ({ receiver }: CallView): number => (receiver as unknown[]).length;
  const widthOf = (call: CallView): number =>
    toInteger(takes === ONE ? call.args[0] : (call.args[0] ?? lengthOf(call)));
  const size = (call: CallView): number => {
    const width = widthOf(call);
    if (width <= 0) return width === 0 ? 1 : 0;
    return countRows(lengthOf(call), width);
  };
  const open = (call: CallView): Iterable<unknown> => {
    // A copy, since the block may change the List.
    const pool = arrayOf(call.receiver as unknown[]);
    const width = widthOf(call);
    const hasRows = width >= 0 && (width <= pool.length || size(call) > 0);
    return hasRows ? arrangedRows(() => pool, checkLength(width, ArgumentError), rule) : [];
  };
  return origin(open, { takes, size, result: itself });
}
