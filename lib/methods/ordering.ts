import { arrayOf, emptyBuffer, make, pairOf } from "../algorithms/results.js";
import { applyOrder, sortedBy, sortedPositions } from "../algorithms/sorting.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { toCount } from "../values/conversion.js";
import { type Block, isArray, isNil } from "../values/guards.js";
import { isUnset, UNSET } from "../values/markers.js";
import { naturalOrder, type Order, orderFrom, reverseOrder } from "../values/order.js";
import { OPTIONAL } from "./shared/arguments.js";
import { type Arguments, BlockGives, blockQuery, type Methods, query } from "./shared/method.js";

/** 1 puts the least first, and -1 the greatest. */
type Direction = 1 | -1;

/** A number times this sign is its score, and the lower score comes first. NaN says to ask the order. */
function signOf(order: Order): number {
  return order === naturalOrder ? 1 : order === reverseOrder ? -1 : NaN;
}

/** What a loop offers its elements to. Those whose score is no better than the bar need not be offered. */
interface Contest {
  readonly sign: number;
  /** Gives the bar. */
  offer(element: unknown, key: unknown): number;
  winners(): unknown;
}

const contesting = fold<Contest, Block | undefined>({
  loop: (items, source, keyOf, contest) => {
    const { sign } = contest;
    let bar = NaN;
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        const key = keyOf === undefined ? element : keyOf(element);
        if (!(typeof key === "number" && key * sign >= bar)) bar = +contest.offer(element, key);
      }
    } else {
      for (const element of source) {
        const key = keyOf === undefined ? element : keyOf(element);
        if (!(typeof key === "number" && key * sign >= bar)) bar = +contest.offer(element, key);
      }
    }
    return contest;
  },
  finish: (contest) => contest.winners(),
});

/** The best element so far. Of equal ones, the earliest stays. */
class Leader implements Contest {
  readonly sign: number;
  readonly order: Order;
  private element: unknown = undefined;
  private key: unknown = UNSET;
  private readonly direction: Direction;

  constructor(order: Order, direction: Direction) {
    this.sign = signOf(order) * direction;
    this.order = order;
    this.direction = direction;
  }

  offer(element: unknown, key: unknown): number {
    if (isUnset(this.key) || applyOrder(this.order, key, this.key) * this.direction < 0) {
      this.element = element;
      this.key = key;
    }
    return typeof this.key === "number" ? this.key * this.sign : NaN;
  }

  winners(): unknown {
    return this.element;
  }
}

/** The first `count` in sorted order, of which only about twice that many are held at a time. */
class Ranking implements Contest {
  readonly sign: number;
  private elements = emptyBuffer();
  private keys: unknown[];
  /** The key that an element has to beat, once there is one. */
  private cutoff: unknown = UNSET;
  private readonly order: Order;
  private readonly count: number;

  constructor(order: Order, count: number, hasKeys: boolean) {
    this.sign = signOf(order);
    this.keys = hasKeys ? emptyBuffer() : this.elements;
    this.order = order;
    this.count = count;
  }

  offer(element: unknown, key: unknown): number {
    if (isUnset(this.cutoff) || this.order(key, this.cutoff) < 0) {
      if (this.keys !== this.elements) this.keys.push(key);
      if (!isWithinRoom(this.elements.push(element), this.count)) this.trim();
    }
    return typeof this.cutoff === "number" ? this.cutoff * this.sign : NaN;
  }

  winners(): unknown[] {
    return sortedBy(this.elements, this.keys, this.order, this.count);
  }

  private trim(): void {
    const { elements, keys, order, count } = this;
    const best = Array.from(sortedPositions(keys, order).slice(0, count));
    this.elements = best.map((position) => elements[position]);
    this.keys = keys === elements ? this.elements : best.map((position) => keys[position]);
    this.cutoff = this.keys[count - 1];
  }
}

const isWithinRoom = (length: number, count: number): boolean => length <= 2 * count + 8;

export function sorting(
  input: Input,
  keyOf: Block | undefined,
  order: Order,
  count = Infinity,
): unknown {
  if (count === 0) return make.list(0);
  if (!isArray(input) || !isWithinRoom(input.length, count)) {
    return contesting(input, keyOf, new Ranking(order, count, keyOf !== undefined));
  }
  const elements = arrayOf(input);
  return sortedBy(
    elements,
    keyOf ? elements.map((element) => keyOf(element)) : elements,
    order,
    count,
  );
}

function reversed(order: Order): Order {
  return order === naturalOrder ? reverseOrder : (left, right) => -order(left, right);
}

function extreme(
  input: Input,
  keyOf: Block | undefined,
  order: Order,
  direction: Direction,
  args: Arguments,
): unknown {
  return args.length === 0 || isNil(args[0])
    ? contesting(input, keyOf, new Leader(order, direction))
    : sorting(input, keyOf, direction > 0 ? order : reversed(order), toCount(args[0]));
}

/** Like Ruby, takes the elements in twos, which needs three comparisons for each two. */
class Extremes implements Contest {
  readonly sign = NaN;
  private readonly least: Leader;
  private readonly greatest: Leader;
  /** The first of two elements and its key, which is `UNSET` between twos. */
  private waiting: unknown = undefined;
  private waitingKey: unknown = UNSET;
  /** The two bars: a number between them is neither. */
  private low = NaN;
  private high = NaN;

  constructor(order: Order) {
    this.least = new Leader(order, 1);
    this.greatest = new Leader(order, -1);
  }

  offer(element: unknown, key: unknown): number {
    const { least, greatest, waiting, waitingKey } = this;
    this.waiting = element;
    this.waitingKey = isUnset(waitingKey) ? key : UNSET;
    if (isUnset(waitingKey) || (this.isBetween(waitingKey) && this.isBetween(key))) return NaN;
    const ordering = applyOrder(least.order, waitingKey, key);
    this.low = least.offer(ordering > 0 ? element : waiting, ordering > 0 ? key : waitingKey);
    this.high = -greatest.offer(ordering < 0 ? element : waiting, ordering < 0 ? key : waitingKey);
    return NaN;
  }

  private isBetween(key: unknown): boolean {
    return typeof key === "number" && key >= this.low && key <= this.high;
  }

  winners(): unknown[] {
    const { least, greatest, waiting, waitingKey } = this;
    if (!isUnset(waitingKey)) {
      least.offer(waiting, waitingKey);
      greatest.offer(waiting, waitingKey);
    }
    return pairOf(least.winners(), greatest.winners());
  }
}

// Each method takes a comparator, and has a twin whose block gives a key.
const COMPARES = { answer: BlockGives.Comparison, yieldsTwo: true } as const;
const COUNTED = { takes: OPTIONAL };

export const ordering = {
  sort: query((input, block) => sorting(input, undefined, orderFrom(block)), COMPARES),
  sortBy: blockQuery((input, block) => sorting(input, block, naturalOrder)),
  min: query((input, block, args) => extreme(input, undefined, orderFrom(block), 1, args), {
    ...COMPARES,
    ...COUNTED,
  }),
  minBy: blockQuery((input, block, args) => extreme(input, block, naturalOrder, 1, args), COUNTED),
  max: query((input, block, args) => extreme(input, undefined, orderFrom(block), -1, args), {
    ...COMPARES,
    ...COUNTED,
  }),
  maxBy: blockQuery((input, block, args) => extreme(input, block, naturalOrder, -1, args), COUNTED),
  minmax: query(
    (input, block) => contesting(input, undefined, new Extremes(orderFrom(block))),
    COMPARES,
  ),
  minmaxBy: blockQuery((input, block) => contesting(input, block, new Extremes(naturalOrder))),
} satisfies Methods;
