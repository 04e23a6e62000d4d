import { enumerableDefaults } from "../../runtime.js";
import type { Hash } from "../hash.js";
import { HashClass } from "../storage.js";

/** As in Ruby, the Hash itself, unless it is of a subclass. */
export function toH<K, V>(this: Hash<K, V>, ...args: [block?: unknown]): unknown {
  const isItself = args.length === 0 && this.constructor === HashClass;
  return isItself ? this : enumerableDefaults.toH.apply(this, args);
}
