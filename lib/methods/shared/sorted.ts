import { Ranking, roomFor } from "../../algorithms/ranking.js";
import { arrayOf, make } from "../../algorithms/results.js";
import { sortedBy } from "../../algorithms/sorting.js";
import { fold } from "../../pass/fold.js";
import type { Input } from "../../pass/pass.js";
import { type Block, isArray, isNil } from "../../values/guards.js";
import type { Order } from "../../values/order.js";
import type { Arguments } from "./method.js";

const rank = fold<Ranking, Block | undefined>({
  loop(items, source, keyOf, ranking) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        ranking.offer(element, keyOf === undefined ? element : keyOf(element));
      }
    } else {
      for (const element of source) {
        ranking.offer(element, keyOf === undefined ? element : keyOf(element));
      }
    }
    return ranking;
  },
  finish: (ranking) => ranking.list(),
});

/** The elements in order, or the first `count` of them. Without `keyOf`, each is its own key. */
export function sorted(
  input: Input,
  keyOf: Block | undefined,
  order: Order,
  count = Infinity,
): unknown {
  if (count === 0) return make.list(0);
  if (isArray(input) && input.length <= roomFor(count)) {
    return sortedArray(input, keyOf, order, count);
  }
  return rank(input, keyOf, new Ranking(order, count, keyOf !== undefined));
}

/** Twice as fast as a Ranking, since it knows how much room it needs. */
function sortedArray(
  items: readonly unknown[],
  keyOf: Block | undefined,
  order: Order,
  count: number,
): unknown {
  if (keyOf === undefined) {
    const copy = arrayOf(items);
    return sortedBy(copy, copy, order, count);
  }
  const elements = new Array<unknown>(items.length);
  const keys = new Array<unknown>(items.length);
  let at = 0;
  for (; at < items.length; at++) {
    elements[at] = items[at];
    keys[at] = keyOf(elements[at]);
  }
  // The block may have shortened the array.
  if (keys.length > at) keys.length = at;
  return sortedBy(elements, keys, order, count);
}

/** Whether `min`, `max`, `minBy` or `maxBy` was asked for several. Nil asks for one. */
export function hasCount(args: Arguments): boolean {
  return args.length > 0 && !isNil(args[0]);
}
