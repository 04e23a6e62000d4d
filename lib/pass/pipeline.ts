import { wrongType } from "../values/conversion.js";
import { isTruthy } from "../values/guards.js";
import { END, isEnd, isSkip } from "../values/markers.js";
import { define } from "../values/members.js";
import type { Closable, Pass } from "./pass.js";
import {
  abandon,
  type AnyIterable,
  type AnyIterator,
  inheritFromIterator,
  itemsOf,
  NO_ITEMS,
} from "./source.js";
import { Action, type Stage } from "./stage.js";

/** Whoever started a pass, and knows what it comes to. */
export interface PassOwner {
  result(outcome: unknown): unknown;
}

/** A source that is being read. */
type Level = Pick<Pipeline, "items" | "at" | "iterator" | "advance" | "start" | "outer">;

/**
 * The iterator over a pass. Pulls one element at a time through the stages: first the source's
 * elements, then those that each stage held back.
 */
export class Pipeline {
  declare [Symbol.iterator]: () => this;
  /** The current source: an array and a position in it, or else an iterator that is open. */
  items: readonly unknown[];
  at = 0;
  iterator: AnyIterator | undefined = undefined;
  /** The iterator's `next`, for as long as its elements are wanted. */
  advance: AnyIterator["next"] | undefined = undefined;
  /** The stage that its elements go to first. */
  start: Stage | undefined;
  /** Where a source was left while the elements of one answer go through. */
  outer: Level | undefined = undefined;
  /** The first stage that may yet have something to flush. */
  private nextToFlush: Stage | undefined;
  private isOpened: boolean;
  private returned: unknown = undefined;
  private readonly pass: Pass;
  private readonly owner: PassOwner | undefined;

  constructor(pass: Pass, owner?: PassOwner) {
    const items = pass.array();
    this.items = items ?? NO_ITEMS;
    this.start = this.nextToFlush = pass.first;
    this.isOpened = items !== undefined;
    this.pass = pass;
    this.owner = owner;
  }

  /**
   * The next element, or `END`. Unlike `next`, it makes no object.
   * @param blockAnswer The block's answer to the last element, for a source that takes answers.
   */
  pull(blockAnswer?: unknown): unknown {
    try {
      elements: while (true) {
        const { items } = this;
        let value: unknown;
        if (this.at < items.length) {
          // V8 converts an array of floats to read it by index here, which is dear for many short ones.
          value = this.outer === undefined ? items[this.at++] : items.at(this.at++);
        } else {
          value = this.advance === undefined ? END : this.read(this.advance, blockAnswer);
          if (isEnd(value)) {
            if (this.moveOn()) continue;
            return END;
          }
        }
        for (let stage = this.start; stage !== undefined; stage = stage.next) {
          const { ask, action } = stage;
          const answer = ask === undefined ? value : ask(value);
          if (action === Action.Map) {
            value = answer;
          } else if (action === Action.Select) {
            if (!isTruthy(answer)) continue elements;
          } else {
            value = stage.take(value, answer, stage as never);
            if (stage.isDone) this.stop(stage.next);
            if (action === Action.Expand) this.descend(value as AnyIterable, stage.next);
            if (action === Action.Expand || isSkip(value)) continue elements;
          }
        }
        return value;
      }
    } catch (error) {
      return abandon(this, error);
    }
  }

  result(): unknown {
    return this.owner ? this.owner.result(this.returned) : this.returned;
  }

  next(blockAnswer?: unknown): IteratorResult<unknown> {
    const element = this.pull(blockAnswer);
    const done = isEnd(element);
    return { value: done ? this.result() : element, done };
  }

  /** Closes every source even if one throws. */
  return(value?: unknown): IteratorResult<unknown> {
    const { iterator, outer, pass } = this;
    const { partners } = pass;
    this.stop(undefined);
    this.isOpened = true;
    this.iterator = this.outer = pass.partners = undefined;
    if (outer || partners) closeEach(iterator, outer, partners?.values());
    else iterator?.return?.();
    return { value, done: true };
  }

  throw(error: unknown): IteratorResult<unknown> {
    return abandon(this, error);
  }

  private read(advance: AnyIterator["next"], blockAnswer: unknown): unknown {
    let next: IteratorResult<unknown>;
    try {
      next = advance.call(
        this.iterator,
        blockAnswer === undefined || this.pass.takesAnswers ? blockAnswer : undefined,
      );
    } catch (error) {
      // An iterator that throws has closed itself.
      this.iterator = undefined;
      throw error;
    }
    if (!next.done) return next.value;
    this.iterator = undefined;
    if (this.start === this.pass.first) this.returned = next.value;
    return END;
  }

  /** Wants nothing more of any open source, nor of the stages before `nextToFlush`. */
  private stop(nextToFlush: Stage | undefined): void {
    this.nextToFlush = nextToFlush;
    this.items = NO_ITEMS;
    this.advance = undefined;
    for (let level = this.outer; level; level = level.outer) {
      level.items = NO_ITEMS;
      level.advance = undefined;
    }
  }

  private enter(source: AnyIterable, start: Stage | undefined): void {
    const items = itemsOf(source);
    this.iterator = this.advance = undefined;
    if (items === undefined) {
      this.iterator = (source as Iterable<unknown>)[Symbol.iterator]();
      this.advance = this.iterator.next;
      if (this.advance === undefined) throw wrongType(this.iterator, "an iterator");
    }
    this.items = items ?? NO_ITEMS;
    this.at = 0;
    this.start = start;
  }

  private descend(source: AnyIterable, next: Stage | undefined): void {
    const { items, at, iterator, advance, start, outer } = this;
    this.outer = { items, at, iterator, advance, start, outer };
    this.enter(source, next);
  }

  /** Leaves a source that has no more to give. Says whether there is another. */
  private moveOn(): boolean {
    const { iterator, outer, pass } = this;
    this.iterator = undefined;
    iterator?.return?.();
    if (outer) {
      this.items = outer.items;
      this.at = outer.at;
      this.iterator = outer.iterator;
      this.advance = outer.advance;
      this.start = outer.start;
      this.outer = outer.outer;
      return true;
    }
    if (!this.isOpened) {
      this.isOpened = true;
      this.enter(pass.open(), pass.first);
      return true;
    }
    for (let stage = this.nextToFlush; stage !== undefined; stage = stage.next) {
      if (stage.flush === undefined) continue;
      this.nextToFlush = stage.next;
      this.enter(stage.flush(stage.state as never), stage.next);
      return true;
    }
    this.nextToFlush = this.advance = undefined;
    this.items = NO_ITEMS;
    if (pass.partners) this.return();
    return false;
  }
}

inheritFromIterator(Pipeline);
// With a tag, a store such as Vue's leaves it, and so the state of its stages, out of its proxies.
define(Pipeline.prototype, { [Symbol.toStringTag]: "Iterator" });

/** Throws the first error, once all are closed. */
function closeEach(
  iterator: Closable | undefined,
  outer: Level | undefined,
  partners: Iterable<Closable> = [],
): void {
  const sources = [iterator];
  const errors: unknown[] = [];
  for (let level = outer; level; level = level.outer) sources.push(level.iterator);
  for (const source of [...sources, ...partners]) {
    try {
      source?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
