import { pairOf } from "../../../algorithms/results.js";
import { hasStandardEach } from "../../../calls/protocol.js";
import type { Comparator } from "../../../signatures/common.js";
import { enumerableDefaults } from "../../runtime.js";
import type { List } from "../list.js";

// An Array's compares other pairs than Enumerable's, and so fails on other elements.
export function minmax<T>(this: List<T>, ...args: [comparator?: Comparator<T>]): unknown {
  if (args.length > 0 || !hasStandardEach(this)) return enumerableDefaults.minmax.apply(this, args);
  return pairOf(enumerableDefaults.min.call(this), enumerableDefaults.max.call(this));
}
