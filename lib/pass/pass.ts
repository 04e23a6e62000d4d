import {
  type Caller,
  END,
  type Feed,
  feedOf,
  itemsOf,
  IteratorFeed,
  NO_ITEMS,
  type Source,
} from "./feed.js";
import type { AnyFold } from "./fold.js";
import { Pipeline } from "./pipeline.js";
import type { Stage } from "./stage.js";

/** One run over a collection: a source, any stages, and at the end a fold or an iterator. */
export class Pass {
  open: () => Source;
  stages: Stage[] | undefined = undefined;
  /** The source is a generator that hears the block's answers. */
  listens: boolean;
  fold: AnyFold | undefined = undefined;
  caller: Caller | undefined = undefined;

  constructor(open: () => Source, listens = false) {
    this.open = open;
    this.listens = listens;
  }

  through(stages: Stage[] | undefined): this {
    if (!this.stages) this.stages = stages?.length ? stages : undefined;
    else if (stages) for (let at = 0; at < stages.length; at++) this.stages.push(stages[at]);
    return this;
  }

  into(fold: AnyFold): this {
    const { source } = fold;
    if (source) this.open = () => source;
    this.fold = fold;
    return this.through(fold.stages);
  }

  /** What the pass comes to, given the value of its fold and what its source returned. */
  result(folded: unknown, returned: unknown): unknown {
    return this.caller ? this.caller.result(folded, returned) : folded;
  }

  /** Runs the pass to the end of its fold. */
  run(): unknown {
    const fold = this.fold as AnyFold;
    const source = this.stages ? this.feed() : this.open();
    const items = itemsOf(source);
    if (items) return this.result(fold.over(items), undefined);
    const feed = feedOf(source, this.listens);
    return this.result(fold.over(NO_ITEMS, feed), feed.result());
  }

  /** The elements that leave the last stage. */
  feed(): Feed {
    const { stages, open, listens } = this;
    return stages ? new Pipeline(open, stages, listens) : feedOf(open(), listens);
  }

  /** Yields those elements, or with a fold, whatever its block pauses at. */
  iterator(): Feed {
    if (this.fold) return new IteratorFeed(this.pausing(this.fold));
    let feed = this.feed();
    if (feed.caller) feed = new IteratorFeed(feed);
    feed.caller = this.caller;
    return feed;
  }

  private *pausing(fold: AnyFold): Generator<unknown, unknown, unknown> {
    const last = fold.toStage();
    const feed = this.feed();
    try {
      for (let element; !last.isDone && (element = feed.pull()) !== END;) {
        const answer = last.ask ? last.ask(element) : element;
        last.take(element, answer instanceof Pause ? yield answer.value : answer);
      }
    } catch (error) {
      feed.throw(error);
    } finally {
      fold.ensure?.();
      feed.close();
    }
    return this.result(fold.value(), undefined);
  }
}

/** What an external enumerator's block answers: it makes the pass yield, and wait for the real answer. */
export class Pause {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}
