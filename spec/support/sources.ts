import { from, Hash, HashSet, List, range } from "ruby-enumerable";
import { Bag } from "./fixtures";

const areDistinct = (items) => new HashSet(items).size === items.length;

/** Each kind of source: which elements it can hold, and how to make one. Ruby's are in fixtures.rb. */
export const SOURCES = {
  "a bare each": { make: (items) => new Bag(items) },
  "from(array)": { make: (items) => from(items) },
  List: { make: (items) => List.from(items) },
  Range: {
    holds: (items) => items.every((item, at) => Number.isInteger(item) && item === items[0] + at),
    make: (items) => (items.length === 0 ? range(1, 0) : range(items[0], items.at(-1))),
  },
  Enumerator: { make: (items) => new Bag(items).toEnum() },
  Lazy: { make: (items) => new Bag(items).lazy() },
  Hash: {
    holds: (items) =>
      items.every((item) => Array.isArray(item) && item.length === 2) &&
      areDistinct(items.map(([key]) => key)),
    make: (items) => new Hash(items),
  },
  HashSet: { holds: areDistinct, make: (items) => new HashSet(items) },
};
