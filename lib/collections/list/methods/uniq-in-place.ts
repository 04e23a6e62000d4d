import { query } from "../../../methods/shared/method.js";
import { distinct } from "../../../methods/uniq.js";
import type { List } from "../list.js";
import { overwrite } from "../storage.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Removes duplicates from this List. It is `uniq` in place, and returns `undefined` if there
     * were none.
     * @example
     * List.of(1, 2).uniqInPlace(); // => nil
     */
    uniqInPlace(keyOf?: (element: T) => unknown): this | undefined;
  }
}

export const uniqInPlace = query(
  // Ruby asks no block about fewer than two elements.
  (input, keyOf, _, list) => ((list as List<unknown>).length < 2 ? list : distinct(input, keyOf)),
  {
    result({ receiver }, outcome) {
      const list = receiver as List<unknown>;
      const kept = outcome as unknown[];
      return kept.length === list.length ? undefined : overwrite(list, kept);
    },
  },
);
