import { checkArity } from "../../../values/conversion.js";
import { blankCopy } from "../../blank-copy.js";
import { readAsArray } from "../as-array.js";
import type { List } from "../list.js";
import { isPlainList, ListClass, listFromFresh } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Makes a shallow copy, of the same class.
     * @example
     * List.of(1, 2).clone(); // => [1, 2]
     */
    clone(): this;
  }
}

export function clone<T>(this: List<T>, ...args: []): List<T> {
  checkArity("clone", args.length, 0, 0);
  if (isPlainList(this)) return listFromFresh(readAsArray(this, "slice", []));
  // The elements come along as fields.
  return Object.assign(blankCopy(ListClass, this) as List<T>, { length: this.length });
}
