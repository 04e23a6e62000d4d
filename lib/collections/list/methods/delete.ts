import { ANY_VALUE, takeBlock } from "../../../methods/shared/arguments.js";
import { checkArity } from "../../../values/conversion.js";
import { equals } from "../../../values/equality.js";
import type { Block, Nil } from "../../../values/guards.js";
import { isUnset, UNSET } from "../../../values/markers.js";
import { DELETE_IF } from "../../removal.js";
import type { List } from "../list.js";
import { removeWhere } from "./delete-if.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Removes every element that equals a value from this List, and returns the last of them. If
     * there is none it returns `undefined`, or the result of a function that you pass.
     * @example
     * List.of(1, 2, 1).delete(1); // => 1
     */
    delete(value: T | Nil): T | undefined;
    delete<U>(value: T | Nil, block: (value: T) => U): T | U;
  }
}

export function deleteEqual<T>(this: List<T>, ...args: [value: T | Nil, block?: unknown]): unknown {
  const block = takeBlock(args, ANY_VALUE);
  checkArity("delete", args.length, 1, 1);
  const [value] = args;
  let match: unknown = UNSET;
  const isMatch: Block = (element) => {
    if (!equals(element, value)) return false;
    match = element;
    return true;
  };
  removeWhere(this, this, isMatch, DELETE_IF);
  return isUnset(match) ? block?.(value) : match;
}
