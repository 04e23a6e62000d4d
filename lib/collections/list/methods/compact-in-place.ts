import { checkArity } from "../../../values/conversion.js";
import { isNil } from "../../../values/guards.js";
import { DELETE_IF } from "../../removal.js";
import type { List } from "../list.js";
import { removeWhere } from "./delete-if.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Removes `null` and `undefined` elements from this List. It returns `undefined` if there were
     * none.
     * @example
     * List.of(1, null).compactInPlace(); // => [1]
     */
    compactInPlace(): this | undefined;
  }
}

export function compactInPlace<T>(this: List<T>, ...args: []): List<T> | undefined {
  checkArity("compactInPlace", args.length, 0, 0);
  const { length } = this;
  removeWhere(this, this, isNil, DELETE_IF);
  return this.length < length ? this : undefined;
}
