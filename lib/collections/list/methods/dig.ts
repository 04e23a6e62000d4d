import { digInto } from "../../../algorithms/nested-arrays.js";
import type { Dug } from "../../../signatures/common.js";
import { checkArity } from "../../../values/conversion.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Reads a nested value by a path of indexes and keys, through arrays, Maps and plain objects.
     * It returns `undefined` as soon as a step is missing.
     * @throws TypeError where it meets anything else.
     * @example
     * List.of({ tags: ["a"] }).dig(0, "tags", -1); // => "a"
     */
    dig<const Keys extends readonly unknown[]>(
      index: number,
      ...keys: Keys
    ): Dug<T, Keys> | undefined;
  }
}

export function dig<T, Keys extends readonly unknown[]>(
  this: List<T>,
  index: number,
  ...keys: Keys
): Dug<T, Keys> | undefined {
  checkArity("dig", arguments.length, 1, Infinity);
  return digInto(this, [index, ...keys]) as Dug<T, Keys> | undefined;
}
