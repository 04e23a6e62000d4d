import { ArgumentError } from "../../values/errors.js";
import { isFunction, isPlainObject } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";

/** Gives a whole number from 0 up to, but without, its limit. */
export type Dice = (limit: number) => number;

const FAIR: Dice = (limit) => Math.floor(Math.random() * limit);

/** Takes `{ random }` off the end of the arguments. */
export function takeDice(args: unknown[]): Dice {
  const options = args.at(-1);
  if (!isPlainObject(options)) return FAIR;
  args.pop();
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
