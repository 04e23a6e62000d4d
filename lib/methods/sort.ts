import type { List } from "../collections/list/list.js";
import type { Comparator } from "../signatures/common.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { orderFrom } from "../values/order.js";
import { BlockGives, query, sameCount } from "./shared/method.js";
import { sorted } from "./shared/sorted.js";

declare module "../signatures/interfaces.js" {
  interface ArrayNames<T, F extends Flavor> {
    /**
     * Sorts the elements in ascending order, into a new List. Unlike JavaScript's `sort`, it orders
     * numbers as numbers (see `compare`). A comparator can set another order. To sort by a field,
     * use `sortBy`.
     * @throws ArgumentError if two of them have no order.
     * @example
     * from([10, 9, 100]).sort(); // => [9, 10, 100]
     */
    sort(): Gives<F, List<T>>;
    sort(comparator: Comparator<T>): Gives<F, List<T>>;
  }
}

export const sort = query((input, comparator) => sorted(input, undefined, orderFrom(comparator)), {
  answer: BlockGives.Comparison,
  yieldsTwo: true,
  resultLength: sameCount,
});
