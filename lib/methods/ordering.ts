import { END } from "../pass/feed.js";
import { answering, type AnyFold, Fold, type Loop } from "../pass/fold.js";
import { make, pairOf } from "../pass/makers.js";
import { SKIP } from "../pass/stage.js";
import { toCount } from "../values/conversion.js";
import { type Block, isNil } from "../values/kinds.js";
import { naturalOrder, type Order, orderFrom, reverseOrder } from "../values/order.js";
import { NONE, OPTIONAL, type Takes } from "./arguments.js";
import { type Arguments, blockQuery, type Methods, type Query, query } from "./method.js";
import { sortedBy, sortedPositions } from "./sorting.js";

/** 1 puts the least first, and -1 the greatest. */
type Direction = 1 | -1;

/** The best element so far. Of equal ones, the earliest stays. */
class Leader {
  element: unknown = undefined;
  key: unknown = SKIP;
  readonly order: Order;
  private readonly direction: Direction;

  constructor(order: Order, direction: Direction) {
    this.order = order;
    this.direction = direction;
  }

  challenge(element: unknown, key: unknown): void {
    if (this.key === SKIP || compared(this.order, key, this.key) * this.direction < 0) {
      this.element = element;
      this.key = key;
    }
  }
}

/** Calls the natural order by its name, which lets engines build it into the loop. */
function compared(order: Order, left: unknown, right: unknown): number {
  return order === naturalOrder ? naturalOrder(left, right) : order(left, right);
}

const leading: Loop<Leader, Block | undefined> = (items, feed, keyOf, leader) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return leader;
    leader.challenge(element, keyOf === undefined ? element : keyOf(element));
  }
};

/** The first `count` in sorted order, of which only about twice that many are held at a time. */
interface Ranking {
  elements: unknown[];
  keys: unknown[];
  /** The key that an element has to beat, once there is one. */
  cutoff: unknown;
  readonly order: Order;
  readonly count: number;
}

const ranking: Loop<Ranking, Block | undefined> = (items, feed, keyOf, ranked) => {
  const { order, count } = ranked;
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return ranked;
    const key = keyOf === undefined ? element : keyOf(element);
    if (ranked.cutoff !== SKIP && order(key, ranked.cutoff) >= 0) continue;
    if (keyOf) ranked.keys.push(key);
    if (ranked.elements.push(element) >= 2 * count + 8) trim(ranked);
  }
};

function trim(ranked: Ranking): void {
  const { elements, keys, order, count } = ranked;
  const best = Array.from(sortedPositions(keys, order).slice(0, count));
  ranked.elements = best.map((position) => elements[position]);
  ranked.keys = keys === elements ? ranked.elements : best.map((position) => keys[position]);
  ranked.cutoff = ranked.keys[count - 1];
}

const inOrder = ({ elements, keys, order, count }: Ranking): unknown[] =>
  sortedBy(elements, keys, order, count);

export function sorting(keyOf: Block | undefined, order: Order, count = Infinity): AnyFold {
  if (count === 0) return answering(() => make.list(0));
  const elements: unknown[] = [];
  const keys = keyOf ? [] : elements;
  return new Fold<Ranking>(ranking, keyOf, { elements, keys, cutoff: SKIP, order, count }, inOrder);
}

type Ordered = (keyOf: Block | undefined, order: Order, args: Arguments) => AnyFold;

const elementOf = ({ element }: Leader): unknown => element;

function reversed(order: Order): Order {
  return order === naturalOrder ? reverseOrder : (left, right) => -order(left, right);
}

function extreme(direction: Direction): Ordered {
  return (keyOf, order, args) =>
    args.length === 0 || isNil(args[0])
      ? new Fold(leading, keyOf, new Leader(order, direction), elementOf)
      : sorting(keyOf, direction > 0 ? order : reversed(order), toCount(args[0]));
}

interface Extremes {
  readonly least: Leader;
  readonly greatest: Leader;
  /** The first of two elements and its key, which is `SKIP` between twos. */
  waiting: unknown;
  waitingKey: unknown;
}

/** Like Ruby, takes the elements in twos, which needs three comparisons for each two. */
const bounding: Loop<Extremes, Block | undefined> = (items, feed, keyOf, extremes) => {
  const { least, greatest } = extremes;
  let { waiting, waitingKey } = extremes;
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) break;
    const key = keyOf === undefined ? element : keyOf(element);
    if (waitingKey === SKIP) {
      waiting = element;
      waitingKey = key;
      continue;
    }
    const ordering = compared(least.order, waitingKey, key);
    least.challenge(ordering > 0 ? element : waiting, ordering > 0 ? key : waitingKey);
    greatest.challenge(ordering < 0 ? element : waiting, ordering < 0 ? key : waitingKey);
    waitingKey = SKIP;
  }
  extremes.waiting = waiting;
  extremes.waitingKey = waitingKey;
  return extremes;
};

function bothOf({ least, greatest, waiting, waitingKey }: Extremes): unknown[] {
  if (waitingKey !== SKIP) {
    least.challenge(waiting, waitingKey);
    greatest.challenge(waiting, waitingKey);
  }
  return pairOf(least.element, greatest.element);
}

const bothExtremes: Ordered = (keyOf, order) => {
  const [least, greatest] = [new Leader(order, 1), new Leader(order, -1)];
  return new Fold<Extremes>(
    bounding,
    keyOf,
    { least, greatest, waiting: SKIP, waitingKey: SKIP },
    bothOf,
  );
};

/** Each ordering method comes with a comparator, and as a twin whose block gives a key. */
function twins(ordered: Ordered, takes: Takes): [Query, Query] {
  return [
    query((block, args) => ordered(undefined, orderFrom(block), args), {
      takes,
      answer: "comparison",
      yieldsTwo: true,
    }),
    blockQuery((block, args) => ordered(block, naturalOrder, args), { takes }),
  ];
}

const [sort, sortBy] = twins((keyOf, order) => sorting(keyOf, order), NONE);
const [min, minBy] = twins(extreme(1), OPTIONAL);
const [max, maxBy] = twins(extreme(-1), OPTIONAL);
const [minmax, minmaxBy] = twins(bothExtremes, NONE);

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
