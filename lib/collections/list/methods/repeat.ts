import { joinNested } from "../../../algorithms/nested-arrays.js";
import { checkArity, toCount } from "../../../values/conversion.js";
import type { List } from "../list.js";
import { concatenated } from "./plus.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Repeats the elements a number of times, in a new List. Given a string, it joins the elements
     * with it instead, also those of nested arrays.
     * @throws ArgumentError if the count is negative.
     * @example
     * List.of(1, 2).repeat(2); // => [1, 2, 1, 2]
     */
    repeat(times: number): List<T>;
    repeat(separator: string): string;
  }
}

export function repeat<T>(this: List<T>, times: number): List<T>;
export function repeat<T>(this: List<T>, separator: string): string;
export function repeat<T>(
  this: List<T>,
  ...args: [timesOrSeparator: number | string]
): List<T> | string {
  checkArity("repeat", args.length, 1, 1);
  const [times] = args;
  return typeof times === "string" ? joinNested(this, times) : concatenated([this], toCount(times));
}
