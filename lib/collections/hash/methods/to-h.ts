import { hasStandardEach } from "../../../calls/protocol.js";
import { enumerableDefaults } from "../../runtime.js";
import type { Hash } from "../hash.js";
import { copyInto, HashClass } from "../storage.js";

/** As in Ruby, the Hash itself; or for one of a subclass, a Hash with the same default. */
export function toH<K, V>(this: Hash<K, V>, ...args: [block?: unknown]): unknown {
  if (args.length === 0 && this.constructor === HashClass) return this;
  if (args.length === 0 && hasStandardEach(this)) return copyInto(new HashClass(), this);
  return enumerableDefaults.toH.apply(this, args);
}
