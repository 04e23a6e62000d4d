import { hasStandardEach } from "../../../calls/protocol.js";
import { enumerableDefaults } from "../../runtime.js";
import type { Hash } from "../hash.js";
import { firstPairOf } from "../storage.js";

export function first<K, V>(this: Hash<K, V>, ...args: [count?: number]): unknown {
  if (args.length > 0 || !hasStandardEach(this)) return enumerableDefaults.first.apply(this, args);
  return firstPairOf(this);
}
