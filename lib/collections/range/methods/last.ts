import { checkLength } from "../../../algorithms/lengths.js";
import { collectAll } from "../../../methods/to-a.js";
import { listOf } from "../../../algorithms/results.js";
import { hasStandardEach } from "../../../calls/protocol.js";
import { checkArity, toCount } from "../../../values/conversion.js";
import { isOpenEnded } from "../../../values/interval.js";
import type { List } from "../../list/list.js";
import { enumerableDefaults } from "../../runtime.js";
import { descent, openEndError } from "../elements.js";
import type { Range } from "../range.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * Returns the end of the range, even if that is excluded. With a count, it returns a List of
     * the last values.
     * @throws RangeError if the range is endless.
     * @example
     * range(1, 5).last(2); // => [4, 5]
     */
    last(): T;
    last(count: number): List<T>;
  }
}

export function lastFew<T>(range: Range<T>, wanted: unknown): List<T> {
  const count = toCount(wanted);
  const tail = hasStandardEach(range) ? descent(range, count) : undefined;
  if (tail) {
    checkLength(tail.size);
    return (collectAll(tail.elements) as List<T>).reverseInPlace();
  }
  const elements = enumerableDefaults.toA.call(range) as List<T>;
  return listOf(elements, Math.max(elements.length - count, 0));
}

export function last<T>(this: Range<T>, ...args: [count?: number]): T | List<T> {
  checkArity("last", args.length, 0, 1);
  if (isOpenEnded(this)) throw openEndError(this, "last element");
  return args.length === 0 ? (this.end as T) : lastFew(this, args[0]);
}
