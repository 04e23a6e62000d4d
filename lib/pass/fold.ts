import type { Block } from "../values/kinds.js";
import { abandon, type Source } from "./source.js";
import { SKIP, type Stage, stage, taking } from "./stage.js";

/**
 * A method's loop. It goes through `items` where the elements are in an array, or else through
 * `source`: engines optimise a loop for what it has seen, so the two stand side by side. It gives its
 * state, and given that again, goes on from there. So a driver that has to wait can run it on one
 * element at a time, with a block that only repeats the answer.
 */
export type Loop<State, Given = Block> = (
  items: readonly unknown[] | undefined,
  source: Iterable<unknown>,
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

  /** Runs the loop, and gives the value. */
  over(items: readonly unknown[] | undefined, source: Iterable<unknown>): unknown {
    const { loop, ensure } = this;
    try {
      this.state = loop(items, source, this.block, this.state);
    } finally {
      ensure?.();
    }
    return this.value();
  }

  value(): unknown {
    return this.finish ? this.finish(this.state) : this.state;
  }

  /** The fold as a last stage, for the drivers that wait between the question and the answer. */
  toStage(): Stage {
    const { block, ask } = this;
    let held: unknown;
    let given: unknown;
    const repeat = block && ((): unknown => given);
    const question =
      block && ask && ((element: unknown): unknown => ask(element, block, this.state));
    const one: IterableIterator<unknown> = {
      [Symbol.iterator]: () => one,
      next() {
        const value = held;
        held = SKIP;
        // A loop that does not ask for more has its answer.
        last.isDone = value !== SKIP;
        return { value: last.isDone ? value : undefined, done: !last.isDone };
      },
    };
    const last = stage(question ?? block, (element, answer) => {
      held = element;
      given = answer;
      this.state = this.loop(undefined, one, repeat, this.state);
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
  after(stages: Stage[]): AnyFold;
  from(source: Source): AnyFold;
  andThen(next: (value: unknown) => unknown): AnyFold;
}

/** Gives a value without opening the source. */
export function answering(value: () => unknown): AnyFold {
  return new Fold(() => undefined, undefined, undefined, value).after([taking(0)]).openEnded();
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

interface Visit {
  readonly companion: Companion | undefined;
  /** The block's answers go back to the source, as the value of its `yield`. */
  readonly listens: boolean;
  returned: unknown;
}

const visit: Loop<Visit> = (items, source, block, state) => {
  const { companion, listens } = state;
  if (items) {
    if (companion) for (let at = 0; at < items.length; at++) block(items[at], companion.next());
    else for (let at = 0; at < items.length; at++) block(items[at]);
    return state;
  }
  const iterator: Iterator<unknown, unknown, unknown> = source[Symbol.iterator]();
  // Looked up once, as `for…of` does.
  const advance = iterator.next;
  let next = advance.call(iterator);
  while (!next.done) {
    let answer: unknown;
    try {
      answer = companion ? block(next.value, companion.next()) : block(next.value);
    } catch (error) {
      abandon(iterator, error);
    }
    next = advance.call(iterator, listens ? answer : undefined);
  }
  state.returned = next.value;
  return state;
};

const returnedOf = ({ returned }: Visit): unknown => returned;

const askWith = (element: unknown, block: Block, { companion }: Visit): unknown =>
  block(element, companion?.value);

/** Yields each element to the block. Its value is what the source returns. */
export function visiting(block: Block, listens = false, companion?: Companion): AnyFold {
  const fold = new Fold<Visit>(
    visit,
    block,
    { companion, listens, returned: undefined },
    returnedOf,
  );
  return fold.asking(companion && askWith).openEnded();
}
