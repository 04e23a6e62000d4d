import { emptyBuffer } from "../algorithms/results.js";
import type { Block } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import type { AnyIterable } from "./source.js";

/** What a stage does with an answer. The two simplest need no `take`. */
export const enum Action {
  Map,
  Select,
  Custom,
  /** Its `take` gives a Source, whose elements go on one by one. */
  Expand,
}

/** Gives what goes on to the next stage, or `SKIP`. */
export type Take<State = undefined> = (
  element: unknown,
  answer: unknown,
  stage: Stage<State>,
) => unknown;

/** Gives what a stage still holds when its input ends. */
export type Flush<State> = (state: State) => AnyIterable;

/**
 * One link between a source and the end of a pass. A stage never calls the user's block: the driver
 * calls `ask`, then hands the answer to `take`. That gap is where an async block is awaited. Its state is
 * in a field, because a closure takes as long to make and first call as a short pass takes to run.
 */
export class Stage<State = unknown> {
  action: Action;
  /** Without it, the answer is the element itself. */
  ask: Block | undefined;
  readonly take: Take<never>;
  readonly flush: Flush<never> | undefined;
  state: State;
  /** The stage wants no more elements. */
  isDone = false;
  next: Stage | undefined = undefined;

  constructor(
    action: Action,
    ask: Block | undefined,
    take?: Take<State>,
    state?: State,
    flush?: Flush<State>,
  ) {
    this.action = action;
    this.ask = ask;
    this.take = take as Take<never>;
    this.flush = flush;
    this.state = state as State;
  }

  /** From the next element on, the stage lets everything through. */
  letAllThrough(): void {
    this.action = Action.Map;
    this.ask = undefined;
  }
}

export function mapping(block: Block | undefined): Stage {
  return new Stage(Action.Map, block);
}

export function selecting(block: Block | undefined): Stage {
  return new Stage(Action.Select, block);
}

export function expanding(block: Block | undefined, take: Take): Stage {
  return new Stage(Action.Expand, block, take);
}

export function stage<State>(
  ask: Block | undefined,
  take: Take<State>,
  state?: State,
  flush?: Flush<State>,
): Stage {
  return new Stage(Action.Custom, ask, take, state, flush);
}

const itself = (source: AnyIterable): AnyIterable => source;

/** Lets every element through, and then those of another source. */
export function appending(source: AnyIterable): Stage {
  return new Stage(Action.Map, undefined, undefined, source, itself);
}

const hold: Take<unknown[]> = (element, _, { state: held }) => {
  held[held.length] = element;
  return SKIP;
};

/** Lets nothing through until it has every element. */
export function holding(release: (all: unknown[]) => unknown[]): Stage {
  return stage(undefined, hold, emptyBuffer(), release);
}
