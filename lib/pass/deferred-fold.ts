import type { Block } from "../values/guards.js";
import { END, isEnd, SKIP } from "../values/markers.js";
import type { AnyFoldSteps } from "./fold.js";
import type { Pass } from "./pass.js";
import { type PassOwner, Pipeline } from "./pipeline.js";
import { type Stage, stage } from "./stage.js";

/** A source of one element, which notes whether its reader asked for a second. */
class OneElement implements IterableIterator<unknown> {
  isExhausted = false;
  private element: unknown;

  constructor(element: unknown) {
    this.element = element;
  }

  next(): IteratorResult<unknown> {
    const { element } = this;
    this.element = END;
    this.isExhausted = isEnd(element);
    return this.isExhausted ? { value: undefined, done: true } : { value: element, done: false };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** A fold that has not run yet, for the drivers that wait between the question and the answer. */
export class DeferredFold<State = unknown> {
  readonly pass: Pass;
  /** Runs the loop on one element, with a block that only repeats the answer. */
  readonly last: Stage;
  readonly value: () => unknown;

  constructor(
    pass: Pass,
    { loop, finish, ask }: AnyFoldSteps<State>,
    block: Block | undefined,
    start: State,
  ) {
    let state = start;
    let lastAnswer: unknown;
    const repeatAnswer = block && ((): unknown => lastAnswer);
    const question = block && ask && ((element: unknown): unknown => ask(element, block, state));
    this.pass = pass;
    this.last = stage(question ?? block, (element, answer, self) => {
      const source = new OneElement(element);
      lastAnswer = answer;
      state = loop(undefined, source, repeatAnswer as never, state);
      // A loop that does not ask for more has its value.
      self.isDone = !source.isExhausted;
      return SKIP;
    });
    this.value = () => finish(state);
  }

  /** Yields whatever the block pauses at, and returns the owner's result. */
  *pausing(owner: PassOwner): Generator<unknown, unknown, unknown> {
    const { pass, last } = this;
    try {
      for (const element of new Pipeline(pass)) {
        const answer = last.ask ? last.ask(element) : element;
        last.take(element, answer instanceof Pause ? yield answer.value : answer, last as never);
        if (last.isDone) break;
      }
    } finally {
      pass.ensure?.();
    }
    return owner.result(this.value());
  }
}

/** What an external enumerator's block answers: it makes the pass yield, and wait for the real answer. */
export class Pause {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}
