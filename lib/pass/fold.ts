import type { Block } from "../values/kinds.js";
import { ArrayFeed, END, EXHAUSTED, type Feed, NO_ITEMS, type Source } from "./feed.js";
import { SKIP, type Stage, stage, taking } from "./stage.js";

/**
 * A method's loop. It goes through `items`, which are a whole array or none, then through `feed`,
 * and gives its state. Given that state again, it goes on from there. So a driver that has to wait
 * can run the same loop on one element at a time, with a block that only repeats the answer.
 */
export type Loop<State, Given = Block> = (
  items: readonly unknown[],
  feed: Feed,
  block: Given,
  state: State,
) => State;

/** The end of a pass: a loop, with its block and its state. It is used once. */
export class Fold<State = unknown> {
  readonly loop: Loop<State, Block | undefined>;
  readonly block: Block | undefined;
  state: State;
  /** Makes the method's value of the last state, where the two differ. */
  private finish: ((state: State) => unknown) | undefined;
  /** What to read in place of the receiver's elements. */
  source: Source | undefined = undefined;
  /** What the elements go through first. */
  stages: Stage[] | undefined = undefined;
  /** How the loop would call the block for an element, where that is not `block(element)`. */
  ask: ((element: unknown, block: Block, state: State) => unknown) | undefined = undefined;
  /** Runs however the pass ends, as Ruby's `ensure` does. */
  ensure: (() => void) | undefined = undefined;
  /** An endless source is refused, unless the loop may stop or has effects on the way. */
  needsEnd = true;

  constructor(
    loop: Loop<State, never>,
    block: Block | undefined,
    state: State,
    finish?: (state: State) => unknown,
  ) {
    this.loop = loop as Loop<State, Block | undefined>;
    this.block = block;
    this.state = state;
    this.finish = finish;
  }

  from(source: Source): this {
    this.source = source;
    return this;
  }

  /** Passes the value through a function. */
  andThen(next: (value: unknown) => unknown): this {
    const { finish } = this;
    this.finish = (state) => next(finish ? finish(state) : state);
    return this;
  }

  after(stages: Stage[]): this {
    this.stages = stages;
    return this;
  }

  asking(ask: Fold<State>["ask"]): this {
    this.ask = ask;
    return this;
  }

  ensuring(ensure: () => void): this {
    this.ensure = ensure;
    return this;
  }

  openEnded(): this {
    this.needsEnd = false;
    return this;
  }

  /** Runs the loop, closes the feed, and gives the value. */
  over(items: readonly unknown[], feed = EXHAUSTED): unknown {
    try {
      this.state = this.loop(items, feed, this.block, this.state);
    } catch (error) {
      feed.throw(error);
    } finally {
      this.ensure?.();
    }
    if (feed !== EXHAUSTED) feed.close();
    return this.value();
  }

  value(): unknown {
    return this.finish ? this.finish(this.state) : this.state;
  }

  /** The fold as a last stage, for the drivers that wait between the question and the answer. */
  toStage(): Stage {
    const { block, ask } = this;
    const batch: unknown[] = [SKIP];
    const feed = new ArrayFeed(batch);
    let given: unknown;
    const repeat = block && ((): unknown => given);
    const question =
      block && ask && ((element: unknown): unknown => ask(element, block, this.state));
    const last = stage(question ?? block, (element, answer) => {
      given = answer;
      batch[0] = element;
      feed.items = batch;
      feed.at = 0;
      this.state = this.loop(NO_ITEMS, feed, repeat, this.state);
      // A loop that did not ask for more has its answer.
      last.isDone = feed.items === batch;
      return SKIP;
    });
    return last;
  }
}

/** A fold of any state. */
export interface AnyFold extends Pick<
  Fold,
  "source" | "stages" | "ensure" | "needsEnd" | "over" | "value" | "toStage"
> {
  from(source: Source): AnyFold;
  andThen(next: (value: unknown) => unknown): AnyFold;
}

/** Gives a value without opening the source. */
export function answering(value: () => unknown): AnyFold {
  return new Fold(visit, undefined, undefined, value).after([taking(0)]).openEnded();
}

/** The second value that a method yields: an index that counts up, or a memo that stays. */
export class Companion {
  value: unknown;
  private readonly counts: boolean;

  constructor(value: unknown, counts: boolean) {
    this.value = value;
    this.counts = counts;
  }

  next(): unknown {
    return this.counts ? (this.value as number)++ : this.value;
  }
}

const visit: Loop<Companion | undefined> = (items, feed, block, companion) => {
  for (let at = 0; ; at++) {
    const element = at < items.length ? items[at] : feed.pull();
    if (element === END) return companion;
    feed.hear(companion === undefined ? block(element) : block(element, companion.next()));
  }
};

const nothing = (): undefined => undefined;

const askWith = (element: unknown, block: Block, companion?: Companion): unknown =>
  block(element, companion?.value);

/** Yields each element to the block. */
export function visiting(block: Block, companion?: Companion): Fold<Companion | undefined> {
  return new Fold(visit, block, companion, nothing).asking(companion && askWith).openEnded();
}
