import { checkArity } from "../../../values/conversion.js";
import { equals } from "../../../values/equality.js";
import { isArray } from "../../../values/guards.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Finds the first row whose first item equals the value, in a List of arrays.
     * @example
     * List.of(["a", 1], ["b", 2]).assoc("b"); // => ["b", 2]
     */
    assoc(first: unknown): T | undefined;

    /**
     * Finds the first row whose second item equals the value, in a List of arrays.
     * @example
     * List.of(["a", 1], ["b", 2]).rassoc(1); // => ["a", 1]
     */
    rassoc(second: unknown): T | undefined;
  }
}

function rowWith<T>(list: List<T>, place: number, value: unknown): T | undefined {
  return list.find((row) => isArray(row) && row.length > place && equals(row[place], value));
}

export function assoc<T>(this: List<T>, ...args: [first: unknown]): T | undefined {
  checkArity("assoc", args.length, 1, 1);
  return rowWith(this, 0, args[0]);
}

export function rassoc<T>(this: List<T>, ...args: [second: unknown]): T | undefined {
  checkArity("rassoc", args.length, 1, 1);
  return rowWith(this, 1, args[0]);
}
