import { isUnset, UNSET } from "../values/markers.js";
import { applyOrder, isNumberUpTo, naturalOrder, type Order } from "../values/order.js";
import { pairOf } from "./results.js";

// Each keeps the best of the elements that it is offered, by their keys. Of equal ones, the earliest stays.

export class Least {
  element: unknown = undefined;
  private key: unknown = UNSET;
  private readonly order: Order;

  constructor(order: Order) {
    this.order = order;
  }

  offer(element: unknown, key: unknown): void {
    if (this.order === naturalOrder && isNumberUpTo(this.key, key)) return;
    if (isUnset(this.key) || this.order(key, this.key) < 0) {
      this.element = element;
      this.key = key;
    }
  }
}

export class Greatest {
  element: unknown = undefined;
  private key: unknown = UNSET;
  private readonly order: Order;

  constructor(order: Order) {
    this.order = order;
  }

  offer(element: unknown, key: unknown): void {
    if (this.order === naturalOrder && isNumberUpTo(key, this.key)) return;
    if (isUnset(this.key) || this.order(key, this.key) > 0) {
      this.element = element;
      this.key = key;
    }
  }
}

/** Like Ruby, takes the elements in twos, which needs three comparisons for each two. */
export class LeastAndGreatest {
  private readonly least: Least;
  private readonly greatest: Greatest;
  private readonly order: Order;
  private isHolding = false;
  private held: unknown = undefined;
  private heldKey: unknown = undefined;

  constructor(order: Order) {
    this.least = new Least(order);
    this.greatest = new Greatest(order);
    this.order = order;
  }

  offer(element: unknown, key: unknown): void {
    this.isHolding = !this.isHolding;
    if (this.isHolding) {
      this.held = element;
      this.heldKey = key;
      return;
    }
    const { held, heldKey } = this;
    const ordering = applyOrder(this.order, heldKey, key);
    this.least.offer(ordering > 0 ? element : held, ordering > 0 ? key : heldKey);
    this.greatest.offer(ordering < 0 ? element : held, ordering < 0 ? key : heldKey);
  }

  both(): unknown[] {
    const { least, greatest, held, heldKey } = this;
    if (this.isHolding) {
      least.offer(held, heldKey);
      greatest.offer(held, heldKey);
    }
    return pairOf(least.element, greatest.element);
  }
}
