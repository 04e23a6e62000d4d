import { hasStandardEach } from "../../../calls/protocol.js";
import { integerCount, isBeginless, isOpenEnded } from "../../../values/interval.js";
import { enumerableDefaults } from "../../runtime.js";
import type { Range } from "../range.js";

export function count<T>(this: Range<T>, ...args: [valueOrBlock?: unknown]): unknown {
  if (args.length > 0 || !hasStandardEach(this)) return enumerableDefaults.count.apply(this, args);
  if (isBeginless(this) || isOpenEnded(this)) return Infinity;
  return Number(integerCount(this) ?? enumerableDefaults.count.call(this));
}
