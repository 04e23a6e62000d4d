import { dispatch } from "../../../calls/dispatch.js";
import { hasStandardEach } from "../../../calls/protocol.js";
import { takeBlock } from "../../../methods/shared/arguments.js";
import { itself, origin } from "../../../methods/shared/method.js";
import { type Interval, isBeginless } from "../../../values/interval.js";
import { enumerableDefaults, runtime } from "../../runtime.js";
import { descent } from "../elements.js";
import type { Range } from "../range.js";

const countDown = origin(({ receiver }) => descent(receiver as Interval)?.elements ?? [], {
  isOwn: true,
  result: itself,
  size: ({ receiver }) => descent(receiver as Interval)?.size,
  isEndless: ({ receiver }) => isBeginless(receiver as Interval),
});

export function reverseEach<T>(
  this: Range<T>,
  ...args: [block?: (element: T) => unknown]
): unknown {
  if (!hasStandardEach(this) || !descent(this)) {
    return enumerableDefaults.reverseEach.apply(this, args);
  }
  return dispatch(runtime, "reverseEach", countDown, this, args, takeBlock(args));
}
