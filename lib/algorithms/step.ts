import { type Block, isTruthy } from "../values/kinds.js";
import { append, make } from "./makers.js";

/** Where elements come from. Only the async entry point makes asynchronous ones. */
export type Source = Iterable<unknown> | AsyncIterable<unknown>;

/** What a step gives for an element that goes no further. */
export const SKIP = Symbol();

export type Take = (element: unknown, answer: unknown) => unknown;

/**
 * One stage of one pass over a collection. A step never calls the user's block: the driver calls
 * `ask`, then hands the answer to `take`. That gap is where an async block is awaited and where an
 * enumerator pauses, so that one step serves the eager, lazy, external and async form of a method.
 */
export class Step {
  /** Without it, the answer is the element itself. */
  readonly ask: Block | undefined;
  /** Gives what goes on to the next step, or `SKIP`. */
  readonly take: Take;
  /** The step wants no more elements. */
  isDone = false;
  /** What `take` gives is a Source, whose elements go on one by one. */
  expands = false;
  /** Gives what the step still holds when its input ends. */
  flush: (() => Source) | undefined = undefined;
  /** Releases a source that the step opened. */
  close: (() => unknown) | undefined = undefined;
  /** The value of the pass, if this is its last step. */
  result: (() => unknown) | undefined;

  constructor(ask: Block | undefined, take: Take, result?: () => unknown) {
    this.ask = ask;
    this.take = take;
    this.result = result;
  }

  stop(output: unknown): unknown {
    this.isDone = true;
    return output;
  }
}

export const takeAnswer: Take = (_, answer) => answer;
export const takeIfTruthy: Take = (element, answer) => (isTruthy(answer) ? element : SKIP);

export function mapping(block: Block | undefined, result?: () => unknown): Step {
  return new Step(block, takeAnswer, result);
}

export function selecting(block: Block | undefined): Step {
  return new Step(block, takeIfTruthy);
}

export function expanding(block: Block | undefined, toSource: (answer: unknown) => Source): Step {
  const step = new Step(block, (_, answer) => toSource(answer));
  step.expands = true;
  return step;
}

export function holding(ask: Block | undefined, take: Take, flush: () => Source): Step {
  const step = new Step(ask, take);
  step.flush = flush;
  return step;
}

/** Gathers the elements in a List, and stops at `most`. */
export function collecting(most = -1): Step {
  const list = make.list(0);
  const step: Step = new Step(
    undefined,
    (element) => {
      append(list, element);
      step.isDone = list.length === most;
    },
    () => list,
  );
  step.isDone = most === 0;
  return step;
}

/** Gives a result without pulling anything. */
export function answering(result: () => unknown): Step {
  const step = mapping(undefined, result);
  step.isDone = true;
  return step;
}
