import { pairOf } from "../../../algorithms/results.js";
import { hasStandardEach } from "../../../calls/protocol.js";
import type { Comparator } from "../../../signatures/common.js";
import { enumerableDefaults } from "../../runtime.js";
import type { Range } from "../range.js";
import { max } from "./max.js";
import { min } from "./min.js";

export function minmax<T>(this: Range<T>, ...args: [comparator?: Comparator<T>]): unknown {
  if (args.length > 0 || !hasStandardEach(this)) return enumerableDefaults.minmax.apply(this, args);
  return pairOf(min.call(this), max.call(this));
}
