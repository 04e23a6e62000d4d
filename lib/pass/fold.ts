import { type Block, isArray } from "../values/guards.js";
import { type Input, Pass } from "./pass.js";

/**
 * A method's loop. It goes through `items` where the elements are in an array, or else through
 * `source`: engines optimise a loop for what it has seen, so the two stand side by side. It gives its
 * state, and given that again, goes on from there. So a driver that has to wait can run it on one
 * element at a time.
 */
export type Loop<State, Given = Block> = (
  items: readonly unknown[] | undefined,
  source: Iterable<unknown>,
  block: Given,
  state: State,
) => State;

export interface FoldSteps<State> {
  readonly loop: Loop<State, never>;
  /** Makes the method's value of the last state. */
  readonly finish: (state: State) => unknown;
  /** How the loop would call the block for an element, where that is not `block(element)`. */
  readonly ask: ((element: unknown, block: Block, state: State) => unknown) | undefined;
}

/** Runs a loop from a first state, and gives the value; or where the pass is deferred, its DeferredFold. */
export type Fold<State> = (input: Input, block: Block | undefined, state: State) => unknown;

/** Held in a constant, a fold lets engines build its loop and its finish into the method that calls it. */
export function fold<State, Given = Block>(
  loop: Loop<State, Given>,
  given?: FoldSteps<State>["finish"],
  ask?: FoldSteps<State>["ask"],
): Fold<State> {
  const finish = given ?? ((state: State): unknown => state);
  const steps = { loop, finish, ask };
  return (input, block, state) => {
    const items = isArray(input) ? input : undefined;
    return items === undefined && input instanceof Pass
      ? input.run(steps, block, state)
      : finish(loop(items, input as Iterable<unknown>, block as never, state));
  };
}
