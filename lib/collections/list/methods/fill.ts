import { checkLength } from "../../../algorithms/lengths.js";
import { ArgumentError } from "../../../values/errors.js";
import { ANY_VALUE, takeBlock } from "../../../methods/shared/arguments.js";
import { checkArity } from "../../../values/conversion.js";
import { isNil, type Nil } from "../../../values/guards.js";
import { isRange } from "../../../values/interval.js";
import type { Range } from "../../range/range.js";
import { callInherited } from "../as-array.js";
import type { List } from "../list.js";
import { positionOf, reachOf, type Span, spanFrom } from "../positions.js";
import { padTo } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Sets a part of this List to one value, as Array's `fill` does. It also takes a value and a
     * Range, or a start, a length and a function of the index. Those forms may lengthen the List.
     * @example
     * List.of(0, 0, 0).fill(7, range(1, 3)); // => [0, 7, 7, 7]
     * List.of(0, 0, 0).fill(0, (index) => index * 2); // => [0, 2, 4]
     */
    fill(value: T, range: Range<number>): this;
    fill(start: number | Range<number> | Nil, block: (index: number) => T): this;
    fill(start: number | Nil, length: number | Nil, block: (index: number) => T): this;
    fill(value: T, start?: number, end?: number): this;
  }
}

/** The part that Ruby's `fill` covers, given a Range, or a start and perhaps a length. */
function spanToFill(list: unknown[], where: unknown[]): Span {
  const [first, length] = where;
  checkArity("fill", where.length, 1, 2);
  if (isRange(first) && where.length === 1) return reachOf(list, first);
  const start = Math.max(positionOf(list, first ?? 0), 0);
  return isNil(length) ? [start, list.length] : spanFrom(start, length);
}

export function fill<T>(this: List<T>, ...args: unknown[]): List<T> {
  const block = takeBlock(args, ANY_VALUE);
  if (!block && !isRange(args[1])) return callInherited(this, "fill", args);
  const [start, end] = spanToFill(this, block ? args : args.slice(1));
  if (end >= start) padTo(this, checkLength(end, ArgumentError));
  for (let at = start; at < end; at++) {
    const value = block ? block(at) : args[0];
    // The block may have shortened the List.
    if (at >= this.length) break;
    this[at] = value as T;
  }
  return this;
}
