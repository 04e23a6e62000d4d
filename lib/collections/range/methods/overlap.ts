import { checkArity, wrongType } from "../../../values/conversion.js";
import { isRange, overlaps } from "../../../values/interval.js";
import type { Range } from "../range.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * Tests whether two ranges have any value in common.
     * @example
     * range(1, 3).overlap(range(3, 5)); // => true
     */
    overlap(other: Range<T>): boolean;
  }
}

export function overlap<T>(this: Range<T>, ...args: [other: Range<T>]): boolean {
  checkArity("overlap", args.length, 1, 1);
  const [other] = args;
  if (!isRange(other)) throw wrongType(other, "a Range");
  return overlaps(this, other);
}
