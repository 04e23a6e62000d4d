import { dispatch } from "../../../calls/dispatch.js";
import { hasStandardEach } from "../../../calls/protocol.js";
import { takeBlock } from "../../../methods/shared/arguments.js";
import { itself, origin, sizeOf, variant } from "../../../methods/shared/method.js";
import { enumerableMethods } from "../../../methods/tables.js";
import { isNil } from "../../../values/guards.js";
import { type Interval, isBeginless } from "../../../values/interval.js";
import { enumerableDefaults, runtime } from "../../runtime.js";
import { cannotIterate, descent } from "../elements.js";
import type { Range } from "../range.js";

const countDown = origin(({ receiver }) => descent(receiver as Interval)?.elements ?? [], {
  isOwn: true,
  result: itself,
  size: ({ receiver }) => descent(receiver as Interval)?.size,
  isEndless: ({ receiver }) => isBeginless(receiver as Interval),
});

const collectAndReverse = variant(enumerableMethods.reverseEach, {
  size({ receiver }) {
    if (isNil((receiver as Interval).end)) throw cannotIterate(undefined);
    return sizeOf(receiver);
  },
});

export function reverseEach<T>(
  this: Range<T>,
  ...args: [block?: (element: T) => unknown]
): unknown {
  if (!hasStandardEach(this)) return enumerableDefaults.reverseEach.apply(this, args);
  const method = descent(this) ? countDown : collectAndReverse;
  return dispatch(runtime, "reverseEach", method, this, args, takeBlock(args, method.takes));
}
