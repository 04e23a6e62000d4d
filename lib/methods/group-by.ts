import { Buckets } from "../algorithms/buckets.js";
import { make } from "../algorithms/results.js";
import type { Hash } from "../collections/hash/hash.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Gives, Heard, Walk } from "../signatures/flavor.js";
import { blockQuery } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Groups the elements by the key that the function returns, into a Hash from each key to a
     * List. Keys keep their type, and arrays and plain objects work as keys. To count the elements
     * of each group, map to the key and use `tally`.
     * @example
     * const staff = from([
     *   { name: "Ada", team: "web" },
     *   { name: "Lin", team: "ops" },
     *   { name: "Bo", team: "web" },
     * ]);
     * staff.groupBy((person) => person.team).get("web")?.map((person) => person.name); // => ["Ada", "Bo"]
     * from([1, 2, 3]).groupBy((n) => n % 2); // => {1 => [1, 3], 0 => [2]}
     */
    groupBy(): Walk<F, T, Blockless<"groupBy", T>>;
    groupBy<U>(block: (element: T) => U): Gives<F, Hash<Heard<F, U>, List<T>>>;
  }
}

const newGroup = (): unknown[] => make.list(0);

// By index, since engines are several times slower at `push` on a subclass of Array.
function addTo(group: unknown[], element: unknown): void {
  group[group.length] = element;
}

const group = fold<Buckets<unknown[]>>({
  loop(items, source, keyOf, groups) {
    if (items) {
      for (let at = 0; at < items.length; at++) {
        const element = items[at];
        addTo(groups.at(keyOf(element)), element);
      }
    } else {
      for (const element of source) addTo(groups.at(keyOf(element)), element);
    }
    return groups;
  },
  finish: ({ hash }) => hash,
});

export const groupBy = blockQuery((input, keyOf) => group(input, keyOf, new Buckets(newGroup)));
