import { isTruthy } from "../values/kinds.js";
import { END, EXHAUSTED, Feed, feedOf, type Source } from "./feed.js";
import { EXPAND, MAP, SELECT, SKIP, type Stage } from "./stage.js";

/** A feed that waits while the elements of one answer go through. */
interface Suspended {
  readonly feed: Feed;
  readonly start: number;
  readonly outer: Suspended | undefined;
}

/** The position of the last stage that is done before any element has come. */
export function lastDone(stages: readonly Stage[]): number {
  let at = stages.length - 1;
  while (at >= 0 && !stages[at].isDone) at--;
  return at;
}

/** Pulls one element at a time through stages: first the source's, then those that each stage held back. */
export class Pipeline extends Feed {
  private readonly open: () => Source;
  private readonly stages: readonly Stage[];
  private feed = EXHAUSTED;
  /** The stage that the feed's elements go to first. */
  private start = -1;
  private outer: Suspended | undefined = undefined;
  /** The position of the last stage that is done: nothing before it need run again. */
  private stoppedAt: number;

  constructor(open: () => Source, stages: readonly Stage[], listens: boolean) {
    super();
    this.open = open;
    this.stages = stages;
    this.listens = listens;
    this.stoppedAt = lastDone(stages);
  }

  pull(): unknown {
    const { stages } = this;
    try {
      elements: for (;;) {
        let value = this.stoppedAt < this.start ? this.feed.pull() : END;
        if (value === END) {
          if (this.moveOn()) continue;
          return END;
        }
        for (let at = this.start; at < stages.length; at++) {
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
            if (kind === EXPAND || value === SKIP) continue elements;
          }
        }
        return value;
      }
    } catch (error) {
      return this.throw(error);
    }
  }

  override hear(answer: unknown): void {
    if (this.listens) this.feed.hear(answer);
  }

  /** Closes every source even if one throws. */
  override close(): void {
    const { feed, outer, stages } = this;
    this.feed = EXHAUSTED;
    this.outer = undefined;
    this.start = this.stoppedAt = stages.length;
    let errors = closing(feed);
    for (let level = outer; level; level = level.outer) errors = closing(level.feed, errors);
    for (let at = 0; at < stages.length; at++) errors = closing(stages[at].opened, errors);
    if (errors) throw errors[0];
  }

  private descend(source: Source, start: number): void {
    const feed = feedOf(source);
    this.outer = { feed: this.feed, start: this.start, outer: this.outer };
    this.feed = feed;
    this.start = start;
  }

  /** Leaves a feed that has no more to give. Says whether there is another. */
  private moveOn(): boolean {
    const { feed, outer, stages } = this;
    feed.close();
    if (outer) {
      ({ feed: this.feed, start: this.start, outer: this.outer } = outer);
      return true;
    }
    if (this.start === 0) this.returned = feed.result();
    for (let at = Math.max(this.start, this.stoppedAt); at < stages.length; at++) {
      const open = at < 0 ? this.open : at > this.stoppedAt && stages[at].flush;
      if (open) {
        this.feed = feedOf(open(), at < 0 && this.listens);
        this.start = at + 1;
        return true;
      }
    }
    this.close();
    return false;
  }
}

/** Closes a source, and gives the first error so far. */
function closing(source: Stage["opened"], errors?: [unknown]): [unknown] | undefined {
  try {
    source?.close();
    return errors;
  } catch (error) {
    return errors ?? [error];
  }
}
