import { listOf } from "../../../algorithms/results.js";
import { takeBlock, takeFallback } from "../../../methods/shared/arguments.js";
import { toInteger } from "../../../values/conversion.js";
import { IndexError } from "../../../values/errors.js";
import type { Block } from "../../../values/guards.js";
import type { List } from "../list.js";
import { isWithin, positionOf } from "../positions.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns the element at an index that has to exist. A negative one counts from the end.
     * Outside the List it throws, unless you pass a fallback, or a function that computes one.
     * @throws IndexError if the index is outside and neither is given.
     * @example
     * List.of(1, 2).fetch(5, 0); // => 0
     */
    fetch(index: number): T;
    fetch<U>(index: number, block: (index: number) => U): T | U;
    fetch<U>(index: number, fallback: U): T | U;

    /**
     * Returns the elements at several indexes, each of which has to exist, unless you pass a
     * function that computes a missing one.
     * @throws IndexError if an index is outside and there is no fallback.
     * @example
     * List.of("a", "b").fetchValues(-1, 0); // => ["b", "a"]
     */
    fetchValues(...indexes: number[]): List<T>;
    fetchValues<U>(...args: [...indexes: number[], block: (index: number) => U]): List<T | U>;
  }
}

function fetchOne<T>(list: List<T>, index: unknown, ifMissing: Block | undefined): unknown {
  const position = positionOf(list, index);
  if (isWithin(list, position)) return list[position];
  if (ifMissing) return ifMissing(index);
  throw new IndexError(`index ${toInteger(index)} is outside a List of ${list.length}`);
}

export function fetch<T>(
  this: List<T>,
  ...args: [index: number, fallbackOrBlock?: unknown]
): unknown {
  const ifMissing = takeFallback(args);
  return fetchOne(this, args[0], ifMissing);
}

export function fetchValues<T>(this: List<T>, ...indexes: unknown[]): List<unknown> {
  const block = takeBlock(indexes);
  return listOf(indexes.map((index) => fetchOne(this, index, block)));
}
