import { isUnset, UNSET } from "../values/markers.js";
import { isNumberUpTo, naturalOrder, type Order, reverseOrder } from "../values/order.js";
import { checkRoomToGrow } from "./lengths.js";
import { emptyBuffer } from "./results.js";
import { sortedBy, sortedPositions } from "./sorting.js";

/** How many elements a Ranking holds before it drops those that cannot be among the first `count`. */
export function roomFor(count: number): number {
  return 2 * count + 8;
}

/** The first `count` in sorted order of the elements that it is offered, without holding them all. */
export class Ranking {
  private elements = emptyBuffer();
  private keys: unknown[];
  /** The key that an element has to beat, once there is one. */
  private cutoff: unknown = UNSET;
  private readonly order: Order;
  private readonly count: number;

  constructor(order: Order, count: number, hasKeys: boolean) {
    this.keys = hasKeys ? emptyBuffer() : this.elements;
    this.order = order;
    this.count = count;
  }

  offer(element: unknown, key: unknown): void {
    const { order, cutoff } = this;
    if (order === naturalOrder && isNumberUpTo(cutoff, key)) return;
    if (order === reverseOrder && isNumberUpTo(key, cutoff)) return;
    if (isUnset(cutoff) || order(key, cutoff) < 0) this.keep(element, key);
  }

  list(): unknown[] {
    return sortedBy(this.elements, this.keys, this.order, this.count);
  }

  private keep(element: unknown, key: unknown): void {
    checkRoomToGrow(this.elements.length);
    this.elements.push(element);
    if (this.keys !== this.elements) this.keys.push(key);
    if (this.elements.length > roomFor(this.count)) this.trim();
  }

  private trim(): void {
    const { elements, keys, order, count } = this;
    const best = Array.from(sortedPositions(keys, order).slice(0, count));
    this.elements = best.map((position) => elements[position]);
    this.keys = keys === elements ? this.elements : best.map((position) => keys[position]);
    this.cutoff = this.keys[count - 1];
  }
}
