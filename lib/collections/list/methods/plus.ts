import { checkLength } from "../../../algorithms/lengths.js";
import { ArgumentError } from "../../../values/errors.js";
import { checkArity, toArray } from "../../../values/conversion.js";
import type { List } from "../list.js";
import { blankList } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns a new List of these elements, followed by those of another array.
     * @example
     * List.of(1).plus([2]); // => [1, 2]
     */
    plus<U = T>(other: readonly U[]): List<T | U>;
  }
}

/** The elements of each part, one after another and `times` times over, in a new List. */
export function concatenated<T>(parts: readonly (readonly T[])[], times = 1): List<T> {
  const length = parts.reduce((total, part) => total + part.length, 0);
  const whole = blankList<T>(checkLength(length * times, ArgumentError));
  for (let at = 0; at < whole.length;) {
    for (const part of parts) {
      for (let inner = 0; inner < part.length; inner++) whole[at++] = part[inner];
    }
  }
  return whole;
}

export function plus<T, U>(this: List<T>, ...args: [other: readonly U[]]): List<T | U> {
  checkArity("plus", args.length, 1, 1);
  return concatenated<T | U>([this, toArray(args[0])]);
}
