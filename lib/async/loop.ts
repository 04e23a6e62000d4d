import { resultOf } from "../collections/enumerator/loop.js";
import { toBlock } from "../values/conversion.js";

/**
 * Repeats the block, awaiting it each time, until it throws `StopIteration`. Gives that error's `result`.
 * @example
 * const digits = fromAsync([1, 2, 3]).each();
 * let total = 0;
 * await loop(async () => (total += await digits.next()));
 * total; // => 6
 */
export async function loop(block: () => unknown): Promise<unknown> {
  const repeat = toBlock(block, "loop");
  try {
    for (;;) await repeat();
  } catch (error) {
    return resultOf(error);
  }
}
