import { equals } from "../../../values/equality.js";
import { endsOf, isRange } from "../../../values/interval.js";
import type { Range } from "../range.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * Tests whether the other value is a Range with equal ends.
     * @example
     * range(1, 5).equals(range(1, 5)); // => true
     */
    equals(other: unknown): boolean;

    /**
     * Returns a hash code that equal ranges share, so that they are one key in a Hash.
     * @example
     * from([range(1, 2), range(1, 2)]).uniq(); // => [1..2]
     */
    hashCode(): unknown;
  }
}

export function equalsRange<T>(this: Range<T>, other: unknown): boolean {
  return isRange(other) && equals(endsOf(this), endsOf(other));
}

export function hashCode<T>(this: Range<T>): unknown {
  return endsOf(this);
}
