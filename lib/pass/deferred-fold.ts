import type { Block } from "../values/guards.js";
import type { FoldSteps } from "./fold.js";
import type { Pass } from "./pass.js";
import { type PassOwner, Pipeline } from "./pipeline.js";
import { SKIP, type Stage, stage } from "./stage.js";

/** A fold that has not run yet, for the drivers that wait between the question and the answer. */
export class DeferredFold<State = unknown> {
  readonly pass: Pass;
  /** Runs the loop on one element, with a block that only repeats the answer. */
  readonly last: Stage;
  readonly value: () => unknown;

  constructor(
    pass: Pass,
    { loop, finish, ask }: FoldSteps<State>,
    block: Block | undefined,
    state: State,
  ) {
    let held: unknown;
    let given: unknown;
    const repeat = block && ((): unknown => given);
    const question = block && ask && ((element: unknown): unknown => ask(element, block, state));
    const one: IterableIterator<unknown> = {
      [Symbol.iterator]: () => one,
      next: () => {
        const value = held;
        held = SKIP;
        // A loop that does not ask for more has its answer.
        const isDone = (this.last.isDone = value !== SKIP);
        return { value: isDone ? value : undefined, done: !isDone };
      },
    };
    this.pass = pass;
    this.last = stage(question ?? block, (element, answer) => {
      held = element;
      given = answer;
      state = loop(undefined, one, repeat as never, state);
      return SKIP;
    });
    this.value = () => finish(state);
  }

  /** Yields whatever the block pauses at, and returns the caller's result. */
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
