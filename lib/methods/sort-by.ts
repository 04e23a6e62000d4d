import type { List } from "../collections/list/list.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { naturalOrder } from "../values/order.js";
import { blockQuery } from "./shared/method.js";
import { sorted } from "./shared/sorted.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * The elements, sorted by the block's answers. The sort is stable, and asks once for each
     * element. An array of keys sorts by one after another.
     * @throws ArgumentError if two of them have no order.
     * @example
     * from(["bb", "c", "a"]).sortBy((s) => [s.length, s]); // => ["a", "c", "bb"]
     */
    sortBy(): Walk<F, T, List<T>>;
    sortBy(keyOf: (element: T) => unknown): Gives<F, List<T>>;
  }
}

export const sortBy = blockQuery((input, keyOf) => sorted(input, keyOf, naturalOrder));
