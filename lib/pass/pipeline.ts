import { isTruthy } from "../values/kinds.js";
import type { Pass } from "./pass.js";
import {
  abandon,
  type AnyIterator,
  inheritFromIterator,
  itemsOf,
  NO_ITEMS,
  type Source,
} from "./source.js";
import { EXPAND, isSkip, MAP, SELECT, SKIP, type Stage } from "./stage.js";

/** Where a source was left while the elements of one answer go through. */
type Suspended = Pick<Pipeline, "items" | "at" | "iterator" | "start" | "outer">;

/** The position of the last stage that is done before any element has come. */
export function lastDone(stages: readonly Stage[]): number {
  let at = stages.length - 1;
  while (at >= 0 && !stages[at].isDone) at--;
  return at;
}

/**
 * The iterator over a pass. Pulls one element at a time through the stages: first the source's
 * elements, then those that each stage held back.
 */
export class Pipeline {
  declare [Symbol.iterator]: () => this;
  /** The current source: an array and a position in it, or else an iterator that is open. */
  items = NO_ITEMS;
  at = 0;
  iterator: AnyIterator | undefined = undefined;
  /** The stage that its elements go to first. */
  start = -1;
  outer: Suspended | undefined = undefined;
  private readonly pass: Pass;
  private readonly stages: readonly Stage[];
  /** The position of the last stage that is done: nothing before it need run again. */
  private stoppedAt: number;
  private returned: unknown = undefined;
  private isReading = false;

  constructor(pass: Pass) {
    this.pass = pass;
    this.stages = pass.stages ?? (NO_ITEMS as Stage[]);
    this.stoppedAt = lastDone(this.stages);
  }

  /** Whether the next element is simply `items[at]`. */
  isAtItem(): boolean {
    return this.at < this.items.length && this.stages.length === 0;
  }

  /**
   * The next element, or `SKIP` at the end. Unlike `next`, it makes no object.
   * @param heard The block's answer to the last element, for a source that listens.
   */
  pull(heard?: unknown): unknown {
    const { stages } = this;
    try {
      elements: for (;;) {
        const { items, iterator, start } = this;
        let value: unknown = SKIP;
        if (this.stoppedAt >= start) {
          // Nothing more is wanted of this source.
        } else if (iterator === undefined) {
          // V8 converts an array of floats to read it by index here, which is dear for many short ones.
          if (this.at < items.length) value = this.outer ? items.at(this.at++) : items[this.at++];
        } else {
          value = this.read(iterator, heard === undefined || this.pass.listens ? heard : undefined);
        }
        if (isSkip(value)) {
          if (this.moveOn()) continue;
          return SKIP;
        }
        for (let at = start; at < stages.length; at++) {
          const stage = stages[at];
          const { ask, kind } = stage;
          const answer = ask === undefined ? value : ask(value);
          if (kind === MAP) {
            value = answer;
          } else if (kind === SELECT) {
            if (!isTruthy(answer)) continue elements;
          } else {
            value = stage.take(value, answer);
            if (stage.isDone && at > this.stoppedAt) this.stoppedAt = at;
            if (kind === EXPAND) this.descend(value as Source, at + 1);
            if (kind === EXPAND || isSkip(value)) continue elements;
          }
        }
        return value;
      }
    } catch (error) {
      // An iterator that throws has closed itself.
      if (this.isReading) this.iterator = undefined;
      return abandon(this, error);
    }
  }

  result(): unknown {
    return this.pass.result(this.returned);
  }

  next(heard?: unknown): IteratorResult<unknown> {
    const element = this.pull(heard);
    const done = isSkip(element);
    return { value: done ? this.result() : element, done };
  }

  /** Closes every source even if one throws. */
  return(value?: unknown): IteratorResult<unknown> {
    const { iterator, outer, stages } = this;
    this.iterator = this.outer = undefined;
    this.items = NO_ITEMS;
    this.start = this.stoppedAt = stages.length;
    let errors = closing(iterator);
    for (let level = outer; level; level = level.outer) errors = closing(level.iterator, errors);
    for (let at = 0; at < stages.length; at++) errors = closing(stages[at].opened, errors);
    if (errors) throw errors[0];
    return { value, done: true };
  }

  throw(error: unknown): IteratorResult<unknown> {
    return abandon(this, error);
  }

  private read(iterator: AnyIterator, heard: unknown): unknown {
    this.isReading = true;
    const next = iterator.next(heard);
    this.isReading = false;
    if (!next.done) return next.value;
    this.iterator = undefined;
    if (this.start === 0) this.returned = next.value;
    return SKIP;
  }

  private enter(source: Source, start: number): void {
    const items = itemsOf(source);
    this.iterator = undefined;
    if (!items) this.iterator = (source as Iterable<unknown>)[Symbol.iterator]();
    this.items = items ?? NO_ITEMS;
    this.at = 0;
    this.start = start;
  }

  private descend(source: Source, next: number): void {
    const { items, at, iterator, start, outer } = this;
    this.outer = { items, at, iterator, start, outer };
    this.enter(source, next);
  }

  /** Leaves a source that has no more to give. Says whether there is another. */
  private moveOn(): boolean {
    const { iterator, outer, stages } = this;
    this.iterator = undefined;
    iterator?.return?.();
    if (outer) {
      ({
        items: this.items,
        at: this.at,
        iterator: this.iterator,
        start: this.start,
        outer: this.outer,
      } = outer);
      return true;
    }
    for (let at = Math.max(this.start, this.stoppedAt); at < stages.length; at++) {
      const source =
        at < 0
          ? this.stoppedAt < 0 && this.pass.open()
          : at > this.stoppedAt && stages[at].flush?.();
      if (source !== undefined && source !== false) {
        this.enter(source, at + 1);
        return true;
      }
    }
    this.return();
    return false;
  }
}

inheritFromIterator(Pipeline);

/** Closes a source, and gives the first error so far. */
function closing(source: Stage["opened"], errors?: [unknown]): [unknown] | undefined {
  try {
    source?.return?.();
    return errors;
  } catch (error) {
    return errors ?? [error];
  }
}
