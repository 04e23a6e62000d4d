import { listOf } from "../../../algorithms/results.js";
import { checkArity } from "../../../values/conversion.js";
import type { Range } from "../../range/range.js";
import type { List } from "../list.js";
import { type PartArguments, partOf } from "../positions.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Copies a part of the List, given a start and a length, or a Range of indexes. It returns
     * `undefined` if the start is outside the List.
     * @example
     * List.of(1, 2, 3, 4).sublist(1, 2); // => [2, 3]
     * List.of(1, 2, 3, 4).sublist(range(1, -1)); // => [2, 3, 4]
     */
    sublist(start: number, length: number): List<T> | undefined;
    sublist(range: Range<number>): List<T> | undefined;
  }
}

export function sublist<T>(this: List<T>, ...args: PartArguments): List<T> | undefined {
  checkArity("sublist", args.length, 1, 2);
  const part = partOf(this, args);
  return part && listOf(this, ...part);
}
