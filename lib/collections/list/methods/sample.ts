import { checkArity, toCount } from "../../../values/conversion.js";
import { type Dice, takeDice } from "../dice.js";
import type { List } from "../list.js";
import type { RandomOptions } from "../signatures.js";
import { blankList } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Picks a random element. With a count, it picks that many from different positions, as a List.
     * Pass `{ random }` to use your own source of randomness.
     * @example
     * List.of(1, 2, 3).sample({ random: () => 0.5 }); // => 2
     */
    sample(options?: RandomOptions): T | undefined;
    sample(count: number, options?: RandomOptions): List<T>;
  }
}

/** The start of a shuffle, which notes its swaps in place of copying the List. */
function several<T>(list: List<T>, count: number, roll: Dice): List<T> {
  const chosen = blankList<T>(count);
  // How far from each position its element has come. For a few, a sparse array is cheaper.
  const offsets = count * 16 > list.length ? new Int32Array(list.length) : [];
  const originOf = (position: number): number => position + (offsets[position] ?? 0);
  for (let at = 0; at < count; at++) {
    const other = at + roll(list.length - at);
    chosen[at] = list[originOf(other)];
    offsets[other] = originOf(at) - other;
  }
  return chosen;
}

export function sample<T>(
  this: List<T>,
  ...args: [countOrOptions?: number | RandomOptions, options?: RandomOptions]
): T | undefined | List<T> {
  const roll = takeDice(args);
  checkArity("sample", args.length, 0, 1);
  if (args.length > 0) return several(this, Math.min(toCount(args[0]), this.length), roll);
  return this[this.length > 1 ? roll(this.length) : 0];
}
