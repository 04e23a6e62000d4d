import { enumerableDefaults } from "../../runtime.js";
import type { List } from "../list.js";
import { isPlainList } from "../storage.js";

/** As in Ruby, the List itself, unless it is of a subclass. */
export function toA<T>(this: List<T>, ...args: []): unknown {
  return args.length === 0 && isPlainList(this) ? this : enumerableDefaults.toA.apply(this, args);
}
