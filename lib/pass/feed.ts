import { isArray } from "../values/kinds.js";

/** Where elements come from. Only the async entry point makes asynchronous ones. */
export type Source = Iterable<unknown> | AsyncIterable<unknown>;

/** What a feed gives when it has run out. */
export const END = Symbol();

/** Under this key a collection offers its elements as an array, where they are in one. */
export const ITEMS = Symbol();

export const NO_ITEMS: readonly unknown[] = [];

/** Whoever started a pass, and knows what it comes to. */
export interface Caller {
  result(folded: unknown, returned: unknown): unknown;
}

/** An open source. It is an iterator too, but `pull` makes no object for each element. */
export abstract class Feed implements IterableIterator<unknown> {
  /** Whether the block's answers go back to a generator, as the value of its `yield`. */
  listens = true;
  /** What that generator returned. */
  returned: unknown = undefined;
  caller: Caller | undefined = undefined;

  abstract pull(): unknown;

  /** Takes the block's answer to the element that was pulled last. */
  hear(answer: unknown): void;
  hear(): void {}

  close(): void {}

  result(): unknown {
    return this.caller ? this.caller.result(undefined, this.returned) : this.returned;
  }

  next(answer?: unknown): IteratorResult<unknown> {
    this.hear(answer);
    const element = this.pull();
    const done = element === END;
    return { value: done ? this.result() : element, done };
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.close();
    return { value, done: true };
  }

  throw(error: unknown): never {
    try {
      this.close();
    } catch {
      // As with `for…of`, the earlier error is the one seen.
    }
    throw error;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Where the engine has iterator helpers, a feed has them as a generator would.
Object.setPrototypeOf(
  Feed.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf(NO_ITEMS.values())) as object,
);

export class ArrayFeed extends Feed {
  items: readonly unknown[];
  at = 0;

  constructor(items: readonly unknown[]) {
    super();
    this.items = items;
  }

  pull(): unknown {
    const { items, at } = this;
    if (at < items.length) {
      this.at = at + 1;
      return items[at];
    }
    this.close();
    return END;
  }

  override close(): void {
    this.items = NO_ITEMS;
  }
}

export const EXHAUSTED: Feed = new ArrayFeed(NO_ITEMS);

/** Gives `count` numbers, a step apart. */
export class Counter extends Feed {
  private at = 0;
  private count: number;
  private readonly first: number;
  private readonly step: number;

  constructor(first: number, step: number, count: number) {
    super();
    this.first = first;
    this.step = step;
    this.count = count;
  }

  pull(): unknown {
    return this.at < this.count ? this.first + this.at++ * this.step : END;
  }

  override close(): void {
    this.count = 0;
  }
}

type AnyIterator = Iterator<unknown, unknown, unknown>;

export class IteratorFeed extends Feed {
  private readonly iterator: AnyIterator;
  private readonly advance: AnyIterator["next"];
  private answer: unknown = undefined;
  /** An iterator that has ended or thrown has closed itself. */
  private isOpen = true;

  constructor(iterator: AnyIterator) {
    super();
    this.iterator = iterator;
    this.advance = iterator.next;
  }

  pull(): unknown {
    if (!this.isOpen) return END;
    this.isOpen = false;
    const next = this.advance.call(this.iterator, this.answer);
    if (next.done) {
      this.returned = next.value;
      return END;
    }
    this.isOpen = true;
    return next.value;
  }

  override hear(answer: unknown): void {
    if (this.listens) this.answer = answer;
  }

  override close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.iterator.return?.();
  }
}

/** The elements of a source that can be read by index. */
export function itemsOf(source: Source): readonly unknown[] | undefined {
  const isIndexed = isArray(source) && source[Symbol.iterator] === Array.prototype.values;
  return isIndexed ? source : (source as { [ITEMS]?: unknown[] })[ITEMS];
}

export function feedOf(source: Source, listens = false): Feed {
  const items = itemsOf(source);
  if (items) return new ArrayFeed(items);
  const iterator = (source as Iterable<unknown>)[Symbol.iterator]();
  const feed = iterator instanceof Feed ? iterator : new IteratorFeed(iterator);
  feed.listens &&= listens;
  return feed;
}
