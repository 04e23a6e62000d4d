import { type Block, isArray } from "../values/guards.js";
import { type Input, Pass } from "./pass.js";

/** The parts of a query: how it goes through the elements, and what it makes of that. */
export interface FoldSteps<State, Given = Block> {
  /**
   * Goes through `items` where the elements are in an array, or else through `source`. Engines
   * optimise a loop for what it has seen, so the two stand side by side.
   *
   * The async driver and `next` call it anew for each element. So whatever has to last from one
   * element to the next must be in the state that it gives back, and not in a local.
   */
  readonly loop: (
    items: readonly unknown[] | undefined,
    source: Iterable<unknown>,
    block: Given,
    state: State,
  ) => State;
  /** Makes the method's value of the last state. Without it, that state is the value. */
  readonly finish?: (state: State) => unknown;
  /** How the loop would call the block for an element, where that is not `block(element)`. */
  readonly ask?: (element: unknown, block: Block, state: State) => unknown;
}

export type AnyFoldSteps<State> = FoldSteps<State, never> & {
  readonly finish: (state: State) => unknown;
};

/** Runs a loop from a first state, and gives the value; or where the pass is deferred, a DeferredFold. */
export type Fold<State> = (input: Input, block: Block | undefined, state: State) => unknown;

/** Held in a constant, a fold lets engines build its loop into the method that calls it. */
export function fold<State, Given = Block>({
  loop,
  finish = (state): unknown => state,
  ask,
}: FoldSteps<State, Given>): Fold<State> {
  const steps = { loop, finish, ask };
  return (input, block, state) => {
    if (isArray(input)) return finish(loop(input, input, block as Given, state));
    if (input instanceof Pass) return input.run(steps, block, state);
    return finish(loop(undefined, input, block as Given, state));
  };
}
