import { hasStandardEach } from "../../../calls/protocol.js";
import { wrongType } from "../../../values/conversion.js";
import { isFunction, isInteger, isNumeric } from "../../../values/guards.js";
import {
  inKindOf,
  type Interval,
  isBeginless,
  isOpenEnded,
  isUpTo,
  lastInteger,
} from "../../../values/interval.js";
import { enumerableDefaults } from "../../runtime.js";
import { openEndError } from "../elements.js";
import type { Range } from "../range.js";
import { lastFew } from "./last.js";

/** Only an excluded end that is no number makes it walk. */
export function greatestIn(range: Interval): unknown {
  const { begin, end, excludeEnd } = range;
  if (excludeEnd && !isNumeric(end)) return maxByWalking(range, []);
  if (!isUpTo(begin, end, false)) return undefined;
  if (!excludeEnd) return end;
  if (!isInteger(end)) throw wrongType(end, "an integer as the excluded end");
  if (!isUpTo(begin, end, true)) return undefined;
  if (!isBeginless(range) && !isInteger(begin)) {
    throw wrongType(begin, "an integer before an excluded end");
  }
  return inKindOf(end, lastInteger(end, true));
}

function maxByWalking(range: Interval, args: unknown[]): unknown {
  if (isBeginless(range)) throw openEndError(range, "first element");
  return enumerableDefaults.max.apply(range, args);
}

export function max<T>(
  this: Range<T>,
  ...args: [countOrComparator?: unknown, comparator?: unknown]
): unknown {
  if (!hasStandardEach(this)) return enumerableDefaults.max.apply(this, args);
  if (isOpenEnded(this)) throw openEndError(this, "maximum");
  if (args.length === 0) return greatestIn(this);
  const mustCompare =
    args.length > 1 || isFunction(args[0]) || (this.excludeEnd && !isNumeric(this.end));
  return mustCompare ? maxByWalking(this, args) : lastFew(this, args[0]).reverse();
}
