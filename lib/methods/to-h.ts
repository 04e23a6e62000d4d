import { make } from "../algorithms/results.js";
import type { Hash } from "../collections/hash/hash.js";
import { fold } from "../pass/fold.js";
import type { Each } from "../signatures/common.js";
import type { Flavor, Gives, Holding, Says } from "../signatures/flavor.js";
import { toPair } from "../values/conversion.js";
import type { Block } from "../values/guards.js";
import { FORWARDED } from "./shared/arguments.js";
import { query } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Builds a Hash from `[key, value]` pairs: the elements themselves, or what the function
     * returns for them. Use it to index records by id, like lodash's `keyBy`. If a key comes twice,
     * the later value wins.
     * @throws TypeError if an element is not an array, and ArgumentError if its length is not 2.
     * @example
     * const users = from([{ id: 7, name: "Ada" }, { id: 9, name: "Lin" }]);
     * users.toH((user) => [user.id, user]).get(9)?.name; // => "Lin"
     * from(["a", "bb"]).toH((s) => [s, s.length]); // => {"a" => 1, "bb" => 2}
     */
    toH<K, V>(this: Holding<F, readonly [K, V]>): Gives<F, Hash<K, V>>;
    toH<Item>(this: Holding<F, readonly Item[]>): Gives<F, Hash<Item, Item>>;
    toH<K, V>(this: Each<readonly [K, V]>): Gives<F, Hash<K, V>>;
    toH<K, V>(block: (element: T) => Says<F, readonly [K, V]>): Gives<F, Hash<K, V>>;
  }
}

function storePair(hash: Map<unknown, unknown>, given: unknown): void {
  const pair = toPair(given);
  hash.set(pair[0], pair[1]);
}

const storeAll = fold<Map<unknown, unknown>, Block | undefined>({
  loop(items, source, block, hash) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        storePair(hash, block === undefined ? items[at] : block(items[at]));
      }
    } else {
      for (const element of source) storePair(hash, block === undefined ? element : block(element));
    }
    return hash;
  },
});

export const toH = query((input, block) => storeAll(input, block, make.hash()), {
  takes: FORWARDED,
});
