import { flattenNested } from "../../../algorithms/nested-arrays.js";
import type { Spliced } from "../../../signatures/common.js";
import { checkArity, toInteger } from "../../../values/conversion.js";
import { isArray, type Nil } from "../../../values/guards.js";
import type { List } from "../list.js";
import type { Flattened, Nested } from "../signatures.js";
import { overwrite } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Flattens nested arrays into one new List, at every level or to the given depth.
     * @throws ArgumentError if an array holds itself.
     * @example
     * List.of<unknown>(1, [2, [3]]).flatten(); // => [1, 2, 3]
     */
    flatten(depth?: Nil): List<Flattened<T>>;
    flatten(depth: 1): List<Spliced<T>>;
    flatten(depth: number): List<Nested<T>>;

    /**
     * Flattens the nested arrays of this List. It returns `undefined` if there were none.
     * @example
     * List.of<unknown>(1, [2]).flattenInPlace(); // => [1, 2]
     */
    flattenInPlace(depth?: number | Nil): this | undefined;
  }
}

export function flatten<T>(this: List<T>, ...args: [depth?: number | Nil]): List<unknown> {
  checkArity("flatten", args.length, 0, 1);
  return flattenNested(this, toInteger(args[0] ?? -1));
}

export function flattenInPlace(
  this: List<unknown>,
  ...args: [depth?: number | Nil]
): List<unknown> | undefined {
  checkArity("flattenInPlace", args.length, 0, 1);
  const depth = toInteger(args[0] ?? -1);
  return depth !== 0 && this.some(isArray)
    ? overwrite(this, flattenNested(this, depth))
    : undefined;
}
