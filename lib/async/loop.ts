import { resultOf } from "../collections/enumerator/loop.js";
import { toBlock } from "../values/conversion.js";

/**
 * Calls an async function again and again, until it throws `StopIteration`, as an enumerator's
 * `next` does at the end. It resolves to that error's `result`.
 * @param block The function to repeat. It is awaited each time.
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
