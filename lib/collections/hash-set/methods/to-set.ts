import { enumerableDefaults } from "../../runtime.js";
import type { HashSet } from "../hash-set.js";
import { HashSetClass } from "../storage.js";

/** As in Ruby, the HashSet itself, unless it is of a subclass. */
export function toSet<T>(this: HashSet<T>, ...args: [block?: unknown]): unknown {
  const isItself = args.length === 0 && this.constructor === HashSetClass;
  return isItself ? this : enumerableDefaults.toSet.apply(this, args);
}
