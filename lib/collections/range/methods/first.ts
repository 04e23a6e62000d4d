import { hasStandardEach } from "../../../calls/protocol.js";
import { type Interval, isBeginless } from "../../../values/interval.js";
import { enumerableDefaults } from "../../runtime.js";
import { openEndError, sizeOfRange } from "../elements.js";
import type { Range } from "../range.js";

export function firstFew(range: Interval, args: unknown[]): unknown {
  const elements = enumerableDefaults.first.apply(range, args);
  // Even a count of zero needs a range that can be iterated.
  sizeOfRange(range);
  return elements;
}

export function first<T>(this: Range<T>, ...args: [count?: number]): unknown {
  if (!hasStandardEach(this)) return enumerableDefaults.first.apply(this, args);
  if (isBeginless(this)) throw openEndError(this, "first element");
  return args.length > 0 ? firstFew(this, args) : this.begin;
}
