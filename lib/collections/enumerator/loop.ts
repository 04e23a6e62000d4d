import { toBlock } from "../../values/conversion.js";
import { StopIteration } from "../../values/errors.js";
import { type Block, isAsyncFunction } from "../../values/guards.js";

// The two loops that end when their block throws StopIteration.

/**
 * Calls a function again and again, until it throws `StopIteration`, as an enumerator's `next` does
 * at the end. It returns that error's `result`.
 * @param block The function to repeat.
 * @throws TypeError for an async function. Give that to the `loop` of `ruby-enumerable/async`.
 * @example
 * const digits = range(1, 3).each();
 * let total = 0;
 * loop(() => (total += digits.next()));
 * total; // => 6
 */
export function loop(block: () => unknown): unknown {
  const repeat = toBlock(block, "loop");
  if (isAsyncFunction(repeat)) {
    throw new TypeError(
      'loop cannot wait for an async block: use the loop beside fromAsync, in "ruby-enumerable/async"',
    );
  }
  try {
    for (;;) repeat();
  } catch (error) {
    return resultOf(error);
  }
}

/** The elements of `Enumerator.produce`. */
export function* produced(initial: unknown[], next: Block): Generator<unknown, unknown> {
  try {
    for (let value = initial.length > 0 ? initial[0] : next(undefined); ; value = next(value)) {
      yield value;
    }
  } catch (error) {
    return resultOf(error);
  }
}

export function resultOf(error: unknown): unknown {
  if (error instanceof StopIteration) return error.result;
  throw error;
}
