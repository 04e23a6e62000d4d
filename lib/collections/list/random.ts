import { listOf, make } from "../../algorithms/results.js";
import { checkArity, toCount } from "../../values/conversion.js";
import { ArgumentError } from "../../values/errors.js";
import { isFunction, isPlainObject } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { checked } from "../install.js";

/** Gives a whole number from 0 up to, but without, its limit. */
type Dice = (limit: number) => number;

const FAIR: Dice = (limit) => Math.floor(Math.random() * limit);

/** Takes `{ random }` off the end of the arguments. */
function takeDice(name: string, args: unknown[], most: number): Dice {
  const options = isPlainObject(args.at(-1)) ? (args.pop() as Record<string, unknown>) : undefined;
  checkArity(name, args.length, 0, most);
  if (!options) return FAIR;
  const { random = Math.random, ...others } = options;
  if (!isFunction(random) || Object.keys(others).length > 0) {
    throw new ArgumentError(
      `expected { random }, a function like Math.random, got ${brief(options)}`,
    );
  }
  return (limit) => {
    const fraction = random();
    if (typeof fraction === "number" && fraction >= 0 && fraction < 1) {
      return Math.floor(fraction * limit);
    }
    throw new RangeError(`random must give a number from 0 up to 1, and gave ${brief(fraction)}`);
  };
}

function shuffle(list: unknown[], roll: Dice): unknown[] {
  for (let at = list.length - 1; at > 0; at--) {
    const other = roll(at + 1);
    const item = list[at];
    list[at] = list[other];
    list[other] = item;
  }
  return list;
}

/** The start of a shuffle, which notes its swaps in place of copying the List. */
function sample(list: unknown[], count: number, roll: Dice): unknown[] {
  const chosen = make.list(count);
  // Where each position's element has come from, plus one. For a few, a sparse array is cheaper.
  const moved = count * 16 > list.length ? new Uint32Array(list.length) : [];
  for (let at = 0; at < count; at++) {
    const other = at + roll(list.length - at);
    chosen[at] = list[(moved[other] || other + 1) - 1];
    moved[other] = moved[at] || at + 1;
  }
  return chosen;
}

export const randomMethods = checked<unknown[]>(0, 2, {
  shuffle: (list, ...args) => shuffle(listOf(list), takeDice("shuffle", args, 0)),
  shuffleInPlace: (list, ...args) => shuffle(list, takeDice("shuffleInPlace", args, 0)),
  sample(list, ...args) {
    const roll = takeDice("sample", args, 1);
    if (args.length > 0) return sample(list, Math.min(toCount(args[0]), list.length), roll);
    return list[list.length > 1 ? roll(list.length) : 0];
  },
});
