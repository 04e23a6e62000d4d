import { hasStandardEach } from "../../../calls/protocol.js";
import { checkArity } from "../../../values/conversion.js";
import { isNumeric, type Nil } from "../../../values/guards.js";
import { brief } from "../../../values/inspect.js";
import { covers, type Interval, isBeginless, isOpenEnded } from "../../../values/interval.js";
import { isCalendarDay } from "../../../values/library.js";
import { enumerableDefaults } from "../../runtime.js";
import { hasSuccessor } from "../elements.js";
import type { Range } from "../range.js";

const isCharacter = (value: unknown): boolean =>
  typeof value === "string" && /^\p{ASCII}$/u.test(value);

function includes(range: Interval, value: unknown): unknown {
  const { begin, end, excludeEnd } = range;
  if (!hasStandardEach(range)) return enumerableDefaults.include.call(range, value);
  const model = begin ?? end;
  if (isNumeric(model) || isCalendarDay(model) || !hasSuccessor(model)) return covers(range, value);
  if (isBeginless(range) || isOpenEnded(range)) {
    throw new TypeError(`cannot walk the open ${brief(range)}: use cover`);
  }
  // In Ruby a range of ASCII characters includes its end, even where it is empty.
  if (value === end && !excludeEnd && isCharacter(begin) && isCharacter(end)) return true;
  if (typeof begin === "string" && typeof value !== "string") return false;
  return enumerableDefaults.include.call(range, value);
}

export function include<T>(this: Range<T>, ...args: [value: T | Nil]): unknown {
  checkArity("include", args.length, 1, 1);
  return includes(this, args[0]);
}

export function member<T>(this: Range<T>, ...args: [value: T | Nil]): unknown {
  checkArity("member", args.length, 1, 1);
  return includes(this, args[0]);
}
