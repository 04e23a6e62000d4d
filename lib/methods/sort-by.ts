import type { List } from "../collections/list/list.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { naturalOrder } from "../values/order.js";
import { blockQuery } from "./shared/method.js";
import { sorted } from "./shared/sorted.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Sorts by a key, which the function returns, into a new List. To sort by several fields,
     * return an array, and for descending order, negate a number. Elements that tie keep their
     * order. The keys must be of one kind, and not `undefined`.
     * @throws ArgumentError if two of them have no order.
     * @example
     * const players = from([
     *   { name: "Lin", score: 7 },
     *   { name: "Bo", score: 9 },
     *   { name: "Ada", score: 7 },
     * ]);
     * players.sortBy((player) => [-player.score, player.name]).map((player) => player.name); // => ["Bo", "Ada", "Lin"]
     * from(["bb", "c", "a"]).sortBy((s) => [s.length, s]); // => ["a", "c", "bb"]
     */
    sortBy(): Walk<F, T, List<T>>;
    sortBy(keyOf: (element: T) => unknown): Gives<F, List<T>>;
  }
}

export const sortBy = blockQuery((input, keyOf) => sorted(input, keyOf, naturalOrder));
