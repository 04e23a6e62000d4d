import { isNil } from "../../../values/guards.js";
import { inspect } from "../../../values/inspect.js";
import type { Range } from "../range.js";

declare module "../signatures.js" {
  interface RangeMethods<T> {
    /**
     * The range in Ruby's notation.
     * @example
     * range(1, 5, { excludeEnd: true }).inspect(); // => "1...5"
     */
    inspect(): string;
  }
}

/** An open end is left out, unless both are. */
function showEnd(value: unknown, other: unknown): string {
  return isNil(value) && !isNil(other) ? "" : inspect(value);
}

export function inspectRange<T>(this: Range<T>): string {
  const { begin, end, excludeEnd } = this;
  return `${showEnd(begin, end)}${excludeEnd ? "..." : ".."}${showEnd(end, begin)}`;
}
