import { checkArity } from "../../../values/conversion.js";
import { isRange } from "../../../values/interval.js";
import type { Range } from "../../range/range.js";
import { cutOut } from "../as-array.js";
import type { List } from "../list.js";
import { isWithin, type PartArguments, partOf, positionOf } from "../positions.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Removes the element at an index from this List, and returns it. A negative index counts from
     * the end.
     * @example
     * List.of("a", "b").deleteAt(-1); // => "b"
     */
    deleteAt(index: number): T | undefined;

    /**
     * Cuts an element or a part out of this List, and returns it. It takes an index, a start and a
     * length, or a Range.
     * @example
     * List.of(1, 2, 3).sliceInPlace(1, 2); // => [2, 3]
     */
    sliceInPlace(index: number): T | undefined;
    sliceInPlace(start: number, length: number): List<T> | undefined;
    sliceInPlace(range: Range<number>): List<T> | undefined;
  }
}

function cutOutOne<T>(list: List<T>, index: unknown): T | undefined {
  const position = positionOf(list, index);
  return isWithin(list, position) ? cutOut(list, [position, position + 1])[0] : undefined;
}

export function deleteAt<T>(this: List<T>, ...args: [index: number]): T | undefined {
  checkArity("deleteAt", args.length, 1, 1);
  return cutOutOne(this, args[0]);
}

export function sliceInPlace<T>(this: List<T>, ...args: PartArguments): T | List<T> | undefined {
  checkArity("sliceInPlace", args.length, 1, 2);
  if (args.length === 1 && !isRange(args[0])) return cutOutOne(this, args[0]);
  const part = partOf(this, args);
  return part && cutOut(this, part);
}
