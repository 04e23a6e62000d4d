import { ABOVE, directionOf, HERE, HERE_OR_BELOW } from "../../../algorithms/bisection.js";
import { BlockGives, type CallView, origin } from "../../../methods/shared/method.js";
import { wrongType } from "../../../values/conversion.js";
import { isInteger, isNil, isNumeric, type Nil } from "../../../values/guards.js";
import { type Interval, isBeginless, isOpenEnded } from "../../../values/interval.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { integerOf } from "../elements.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * Finds a number in the range by binary search. If the function returns booleans, it finds the
     * smallest for which that is true. If it returns `compare(target, value)`, it finds one that
     * equals the target.
     * @example
     * range(1, 100).bsearch((n) => n * n >= 50); // => 8
     */
    bsearch(): Enumerator<T, T | undefined>;
    bsearch(block: (value: T) => boolean | number | Nil): T | undefined;
  }
}

const float = new Float64Array(1);
const floatBits = new BigInt64Array(float.buffer);

// Floats have the order of their bit patterns, so they can be searched as integers.
function rankOf(value: number): bigint {
  float[0] = Math.abs(value);
  return value < 0 ? -floatBits[0] : floatBits[0];
}

function floatRanked(rank: bigint): number {
  floatBits[0] = rank < 0 ? -rank : rank;
  return rank < 0 ? -float[0] : float[0];
}

// Rounds as Ruby does, so that of several matches the same one is found.
function between(low: bigint, high: bigint): bigint {
  return high < 0 ? (low + high) >> 1n : (low + high) / 2n;
}

/** Ruby's `Range#bsearch`: yields each probe, gets the block's answer, and returns the match. */
function* binarySearch(range: Interval): Generator<unknown, unknown, unknown> {
  const begin = isBeginless(range) ? undefined : range.begin;
  const end = isOpenEnded(range) ? undefined : range.end;

  const isWhole = (begin ?? end) !== undefined && isInteger(begin ?? 0) && isInteger(end ?? 0);
  const toRank = (value: unknown, open: number): bigint | undefined => {
    if (!isWhole) return rankOf(Number(value ?? open));
    return isInteger(value) ? BigInt(value) : undefined;
  };
  let low = toRank(begin, -Infinity);
  let high = toRank(end, Infinity);
  // From here on, both bounds lie just outside the candidates.
  if (low !== undefined) low--;
  if (high !== undefined && !range.excludeEnd) high++;

  let match: unknown;
  for (let reach = 1n; low === undefined || high === undefined || low + 1n < high; reach *= 2n) {
    // Towards an open end, each probe goes twice as far as the last.
    const rank: bigint =
      low === undefined
        ? (high ?? 0n) - reach
        : high === undefined
          ? low + reach
          : between(low, high);
    const probe = isWhole ? integerOf({ begin, end }, rank) : floatRanked(rank);
    if (isWhole && Math.abs(Number(probe)) === Infinity && typeof probe === "number") break;
    const direction = directionOf(yield probe);
    if (direction === HERE) return probe;
    if (direction === HERE_OR_BELOW) match = probe;
    if (direction !== ABOVE) high = rank;
    else low = rank;
  }
  return match;
}

function searchable({ receiver }: CallView): Interval {
  const range = receiver as Interval;
  const ends = [range.begin, range.end].filter((value) => !isNil(value));
  if (ends.length === 0 || !ends.every(isNumeric)) throw wrongType(range, "a range of numbers");
  return range;
}

export const bsearch = origin((call) => binarySearch(searchable(call)), {
  answer: BlockGives.Verdict,
  check: searchable,
});
