import { hasStandardEach } from "../../../calls/protocol.js";
import { isFunction } from "../../../values/guards.js";
import { isBeginless, isUpTo } from "../../../values/interval.js";
import { enumerableDefaults } from "../../runtime.js";
import { openEndError } from "../elements.js";
import type { Range } from "../range.js";
import { firstFew } from "./first.js";

export function min<T>(
  this: Range<T>,
  ...args: [countOrComparator?: unknown, comparator?: unknown]
): unknown {
  if (!hasStandardEach(this)) return enumerableDefaults.min.apply(this, args);
  if (isBeginless(this)) throw openEndError(this, "minimum");
  if (isFunction(args.at(-1))) return enumerableDefaults.min.apply(this, args);
  if (args.length > 0) return firstFew(this, args);
  return isUpTo(this.begin, this.end, this.excludeEnd) ? this.begin : undefined;
}
