import { listOf } from "../../../algorithms/results.js";
import { checkArity } from "../../../values/conversion.js";
import { type Dice, takeDice } from "../dice.js";
import type { List } from "../list.js";
import type { RandomOptions } from "../signatures.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns the elements in a random order, in a new List. Pass `{ random }` to use your own
     * source of randomness.
     * @example
     * List.of(1, 2, 3).shuffle({ random: () => 0 }); // => [2, 3, 1]
     */
    shuffle(options?: RandomOptions): List<T>;

    /**
     * Puts the elements of this List in a random order. It is `shuffle`, in place.
     * @example
     * List.of(1, 2, 3).shuffleInPlace({ random: () => 0 }); // => [2, 3, 1]
     */
    shuffleInPlace(options?: RandomOptions): this;
  }
}

function mix<T>(list: List<T>, roll: Dice): List<T> {
  for (let at = list.length - 1; at > 0; at--) {
    const other = roll(at + 1);
    const item = list[at];
    list[at] = list[other];
    list[other] = item;
  }
  return list;
}

export function shuffle<T>(this: List<T>, ...args: [options?: RandomOptions]): List<T> {
  const roll = takeDice(args);
  checkArity("shuffle", args.length, 0, 0);
  return mix(listOf(this), roll);
}

export function shuffleInPlace<T>(this: List<T>, ...args: [options?: RandomOptions]): List<T> {
  const roll = takeDice(args);
  checkArity("shuffleInPlace", args.length, 0, 0);
  return mix(this, roll);
}
