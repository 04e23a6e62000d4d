import { answering, type AnyFold, Fold, type Loop } from "../pass/fold.js";
import { make, pairOf } from "../pass/makers.js";
import { isSkip, SKIP } from "../pass/stage.js";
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
  /** The key times the direction, where that is a number in the natural order. */
  private bar = NaN;

  constructor(order: Order, direction: Direction) {
    this.order = order;
    this.direction = direction;
  }

  challenge(element: unknown, key: unknown): void {
    // Most challengers are numbers that plainly lose.
    if (!(typeof key === "number" && key * this.direction >= this.bar)) this.compare(element, key);
  }

  private compare(element: unknown, key: unknown): void {
    if (isSkip(this.key) || this.order(key, this.key) * this.direction < 0) {
      this.element = element;
      this.key = key;
      this.bar =
        typeof key === "number" && this.order === naturalOrder ? key * this.direction : NaN;
    }
  }
}

type Contest = Pick<Leader, "challenge" | "element">;

const leading: Loop<Contest, Block | undefined> = (items, source, keyOf, leader) => {
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      leader.challenge(element, keyOf ? keyOf(element) : element);
    }
  } else {
    for (const element of source) {
      leader.challenge(element, keyOf ? keyOf(element) : element);
    }
  }
  return leader;
};

/** The first `count` in sorted order, of which only about twice that many are held at a time. */
class Ranking {
  #elements: unknown[] = [];
  #keys: unknown[];
  /** The key that an element has to beat, once there is one. */
  #cutoff: unknown = SKIP;
  /** As a Leader's, for the cutoff. */
  #bar = NaN;
  readonly #direction: number;
  readonly #order: Order;
  readonly #count: number;
  /** How many elements are held before a trim. */
  readonly #room: number;

  constructor(order: Order, count: number, hasKeys: boolean) {
    this.#keys = hasKeys ? [] : this.#elements;
    this.#order = order;
    this.#direction = order === naturalOrder ? 1 : order === reverseOrder ? -1 : NaN;
    this.#count = count;
    this.#room = 2 * count + 8;
  }

  add(element: unknown, key: unknown): void {
    if (!(typeof key === "number" && key * this.#direction >= this.#bar)) this.#admit(element, key);
  }

  #admit(element: unknown, key: unknown): void {
    if (!isSkip(this.#cutoff) && this.#order(key, this.#cutoff) >= 0) return;
    if (this.#keys !== this.#elements) this.#keys.push(key);
    if (this.#elements.push(element) >= this.#room) this.#trim();
  }

  /** Takes a whole array at once, where it would never be trimmed. Says whether it did. */
  addAll(items: readonly unknown[], keyOf: Block | undefined): boolean {
    if (items.length > this.#room) return false;
    const elements = (this.#elements = this.#keys = [...items]);
    if (keyOf) this.#keys = elements.map((element) => keyOf(element));
    return true;
  }

  list(): unknown[] {
    return sortedBy(this.#elements, this.#keys, this.#order, this.#count);
  }

  #trim(): void {
    const [elements, keys] = [this.#elements, this.#keys];
    const best = Array.from(sortedPositions(keys, this.#order).slice(0, this.#count));
    this.#elements = best.map((position) => elements[position]);
    this.#keys = keys === elements ? this.#elements : best.map((position) => keys[position]);
    const cutoff = (this.#cutoff = this.#keys[this.#count - 1]);
    this.#bar = typeof cutoff === "number" ? cutoff * this.#direction : NaN;
  }
}

const ranking: Loop<Ranking, Block | undefined> = (items, source, keyOf, ranked) => {
  if (items && ranked.addAll(items, keyOf)) return ranked;
  if (items) {
    for (let at = 0; at < items.length; at++) {
      const element = items[at];
      ranked.add(element, keyOf ? keyOf(element) : element);
    }
  } else {
    for (const element of source) {
      ranked.add(element, keyOf ? keyOf(element) : element);
    }
  }
  return ranked;
};

const inOrder = (ranked: Ranking): unknown[] => ranked.list();

export function sorting(keyOf: Block | undefined, order: Order, count = Infinity): AnyFold {
  if (count === 0) return answering(() => make.list(0));
  return new Fold(ranking, keyOf, new Ranking(order, count, keyOf !== undefined), inOrder);
}

type Ordered = (keyOf: Block | undefined, order: Order, args: Arguments) => AnyFold;

const elementOf = ({ element }: Contest): unknown => element;

function reversed(order: Order): Order {
  return order === naturalOrder ? reverseOrder : (left, right) => -order(left, right);
}

function extreme(direction: Direction): Ordered {
  return (keyOf, order, args) =>
    args.length === 0 || isNil(args[0])
      ? new Fold<Contest>(leading, keyOf, new Leader(order, direction), elementOf)
      : sorting(keyOf, direction > 0 ? order : reversed(order), toCount(args[0]));
}

/** Like Ruby, takes the elements in twos, which needs three comparisons for each two. */
class Extremes {
  readonly #least: Leader;
  readonly #greatest: Leader;
  /** The first of two elements and its key, which is `SKIP` between twos. */
  #waiting: unknown;
  #waitingKey: unknown = SKIP;

  constructor(order: Order) {
    this.#least = new Leader(order, 1);
    this.#greatest = new Leader(order, -1);
  }

  challenge(element: unknown, key: unknown): void {
    const waiting = this.#waiting;
    const waitingKey = this.#waitingKey;
    this.#waiting = element;
    this.#waitingKey = isSkip(waitingKey) ? key : SKIP;
    if (isSkip(waitingKey)) return;
    const ordering = this.#least.order(waitingKey, key);
    this.#least.challenge(ordering > 0 ? element : waiting, ordering > 0 ? key : waitingKey);
    this.#greatest.challenge(ordering < 0 ? element : waiting, ordering < 0 ? key : waitingKey);
  }

  get element(): unknown[] {
    const leaders = [this.#least, this.#greatest];
    if (!isSkip(this.#waitingKey)) {
      for (const leader of leaders) leader.challenge(this.#waiting, this.#waitingKey);
    }
    return pairOf(leaders[0].element, leaders[1].element);
  }
}

const bothExtremes: Ordered = (keyOf, order) =>
  new Fold<Contest>(leading, keyOf, new Extremes(order), elementOf);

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
