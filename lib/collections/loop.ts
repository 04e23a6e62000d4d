import { toBlock } from "../values/conversion.js";
import { StopIteration } from "../values/errors.js";
import type { Block } from "../values/kinds.js";

// The two loops that end when their block throws StopIteration.

/**
 * Repeats the block until it throws `StopIteration`, and gives that error's `result`.
 * @example
 * const digits = range(1, 3).each();
 * let total = 0;
 * loop(() => (total += digits.next()));
 * total; // => 6
 */
export function loop(block: () => unknown): unknown {
  const repeat = toBlock(block, "loop");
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

function resultOf(error: unknown): unknown {
  if (error instanceof StopIteration) return error.result;
  throw error;
}
