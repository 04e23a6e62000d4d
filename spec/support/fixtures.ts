import { Comparable, Enumerable, Hash, HashSet, List } from "ruby-enumerable";
import { AsyncEnumerable } from "ruby-enumerable/async";

/** Has nothing but `each`, and counts what is pulled from it and how often it is closed. */
export class Bag extends Enumerable {
  pulled = 0;
  closed = 0;

  constructor(readonly items) {
    super();
  }

  *each() {
    try {
      for (const item of this.items) {
        this.pulled++;
        yield item;
      }
    } finally {
      this.closed++;
    }
  }
}

export class SizedBag extends Bag {
  get size() {
    return this.items.length;
  }
}

/** A collection that holds one thing, and whose `each` yields another. */
const SUBCLASSES = [List, Hash, HashSet].map(
  (Base) =>
    class extends Base {
      get size() {
        return undefined;
      }
      get pulled() {
        return this.bag.pulled;
      }
      get closed() {
        return this.bag.closed;
      }
      each() {
        return this.bag.each();
      }
    },
);

export const subclassed = (...items) =>
  Object.assign(new SUBCLASSES[items.length % 3](), { bag: new Bag(items) });

/** A Bag that waits before each element, and before it counts as closed. */
export class AsyncBag extends AsyncEnumerable {
  pulled = 0;
  closed = 0;

  constructor(
    readonly items,
    readonly size = undefined,
  ) {
    super();
  }

  async *each() {
    try {
      for (const item of this.items) {
        await null;
        this.pulled++;
        yield item;
      }
    } finally {
      await null;
      this.closed++;
    }
  }
}

/** Ordered and has a successor, but is no value key: it lacks `hashCode`. */
export class Version extends Comparable {
  constructor(readonly n) {
    super();
  }

  compareTo(other) {
    return other instanceof Version ? this.n - other.n : undefined;
  }

  succ() {
    return new Version(this.n + 1);
  }

  inspect() {
    return `v${this.n}`;
  }
}

/** A value key that is ordered and adds up. */
export class Money {
  constructor(readonly n) {}

  plus(other) {
    return new Money(this.n + other.n);
  }

  compareTo(other) {
    return other instanceof Money ? this.n - other.n : undefined;
  }

  equals(other) {
    return other instanceof Money && other.n === this.n;
  }

  hashCode() {
    return this.n;
  }

  inspect() {
    return `$${this.n}`;
  }
}

export const NATURALS = {
  *[Symbol.iterator]() {
    for (let n = 1; ; n++) yield n;
  },
};

export const bag = (...items) => new Bag(items);
export const sized = (...items) => new SizedBag(items);
export const naturals = () => new Bag(NATURALS);
export const version = (n) => new Version(n);
export const money = (n) => new Money(n);

export function boom() {
  throw new Error("boom");
}

/** The value of an action, or else the error that it threw. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

export const withEach = (Base = class {}) =>
  class extends Base {
    *each() {
      yield* [3, 1, 2];
    }
  };
