import { hasStandardEach } from "../../../calls/protocol.js";
import { enumerableDefaults } from "../../runtime.js";
import type { HashSet } from "../hash-set.js";
import { firstMemberOf } from "../storage.js";

export function first<T>(this: HashSet<T>, ...args: [count?: number]): unknown {
  if (args.length > 0 || !hasStandardEach(this)) return enumerableDefaults.first.apply(this, args);
  return firstMemberOf(this);
}
