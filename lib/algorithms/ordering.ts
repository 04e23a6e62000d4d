import { toCount } from "../values/conversion.js";
import { type Block, isNil } from "../values/kinds.js";
import { naturalOrder, type Order, orderFrom, reverseOrder } from "../values/order.js";
import { listOf } from "./makers.js";
import { type Call, type Method, type Methods, OPTIONAL, withBlock } from "./method.js";
import { sortedBy, sortedPositions } from "./sorting.js";
import { SKIP, Step } from "./step.js";

/** 1 puts the least first, and -1 the greatest. */
type Direction = 1 | -1;

/** The best element so far. Of equal ones, the earliest stays. */
class Leader {
  element: unknown;
  key: unknown = SKIP;
  readonly #order: Order;
  readonly #direction: Direction;

  constructor(order: Order, direction: Direction) {
    this.#order = order;
    this.#direction = direction;
  }

  challenge(element: unknown, key: unknown): void {
    if (this.key === SKIP || this.#order(key, this.key) * this.#direction < 0) {
      this.element = element;
      this.key = key;
    }
  }
}

/** The first `count` in sorted order, holding only about twice that many at a time. */
function ranking(keyOf: Block | undefined, order: Order, count: number): Step {
  let elements: unknown[] = [];
  let keys: unknown[] = [];
  let cutoff: unknown = SKIP;
  const step = new Step(
    keyOf,
    (element, key) => {
      if (cutoff !== SKIP && order(key, cutoff) >= 0) return;
      elements.push(element);
      if (keys.push(key) < 2 * count + 8) return;
      const best = sortedPositions(keys, order).slice(0, count);
      elements = best.map((position) => elements[position]);
      keys = best.map((position) => keys[position]);
      cutoff = keys[count - 1];
    },
    () => sortedBy(elements, keys, order, count),
  );
  step.isDone = count === 0;
  return step;
}

function extreme(keyOf: Block | undefined, order: Order, direction: Direction, call: Call): Step {
  const [count] = call.args;
  if (!isNil(count)) {
    const directed: Order =
      direction > 0
        ? order
        : order === naturalOrder
          ? reverseOrder
          : (left, right) => -order(left, right);
    return ranking(keyOf, directed, toCount(count));
  }
  const leader = new Leader(order, direction);
  return new Step(
    keyOf,
    (element, key) => leader.challenge(element, key),
    () => leader.element,
  );
}

/** Like Ruby, takes the elements in twos, which needs three comparisons for each two. */
function bothExtremes(keyOf: Block | undefined, order: Order): Step {
  const least = new Leader(order, 1);
  const greatest = new Leader(order, -1);
  let waiting: [element: unknown, key: unknown] | undefined;
  return new Step(
    keyOf,
    (element, key) => {
      const earlier = waiting;
      const later: typeof waiting = [element, key];
      waiting = earlier ? undefined : later;
      if (!earlier) return;
      const ordering = order(earlier[1], key);
      least.challenge(...(ordering > 0 ? later : earlier));
      greatest.challenge(...(ordering < 0 ? later : earlier));
    },
    () => {
      if (waiting) {
        least.challenge(...waiting);
        greatest.challenge(...waiting);
      }
      return listOf([least.element, greatest.element]);
    },
  );
}

type Ordered = (keyOf: Block | undefined, order: Order, call: Call) => Step;

/** Each ordering method comes with a comparator, and as a twin whose block gives a key. */
function twins(ordered: Ordered, traits?: Method): [Method, Method] {
  return [
    {
      ...traits,
      compares: true,
      yieldsTwo: true,
      fold: (block, call) => [ordered(undefined, orderFrom(block), call)],
    },
    withBlock((block, call) => [ordered(block, naturalOrder, call)], traits),
  ];
}

const [sort, sortBy] = twins((keyOf, order) => ranking(keyOf, order, Infinity));
const [min, minBy] = twins((keyOf, order, call) => extreme(keyOf, order, 1, call), {
  arity: OPTIONAL,
});
const [max, maxBy] = twins((keyOf, order, call) => extreme(keyOf, order, -1, call), {
  arity: OPTIONAL,
});
const [minmax, minmaxBy] = twins(bothExtremes);

export const ordering = {
  sort,
  sortBy,
  min,
  minBy,
  max,
  maxBy,
  minmax,
  minmaxBy,
} satisfies Methods;
