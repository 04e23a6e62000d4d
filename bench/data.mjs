import { Enumerable } from "ruby-enumerable";

/** A class with nothing but an `each` generator. */
export class Feed extends Enumerable {
  constructor(items) {
    super();
    this.items = items;
  }

  *each() {
    const { items } = this;
    for (let at = 0; at < items.length; at++) yield items[at];
  }
}

function generate(size, make) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const items = [];
  for (let at = 0; at < size; at++) items.push(make(below, at));
  return items;
}

const WORDS = generate(
  1000,
  (below) => `${["north", "south", "east", "west"][below(4)]}-${below(1e6)}`,
);

/** For each kind of element: the data that is timed, and then other data to warm up with. */
export const DATA = {
  numbers: [
    (size) => generate(size, (below) => below(10_000)),
    (size) => generate(size, (below) => below(10_000) / 4),
  ],
  gaps: [
    (size) => generate(size, (below) => (below(4) ? 1 + below(10_000) : undefined)),
    (size) => generate(size, (below) => (below(4) ? 1 + below(10_000) / 4 : null)),
  ],
  words: [
    (size) => generate(size, (below) => WORDS[below(WORDS.length)]),
    (size) => generate(size, (below) => String(below(50))),
  ],
  orders: [
    (size) =>
      generate(size, (below) => ({
        city: WORDS[below(100)],
        year: 2000 + below(25),
        cents: below(1e6),
      })),
    (size) =>
      generate(size, (below, id) => ({
        id,
        city: WORDS[below(9)],
        year: below(5),
        cents: below(99) / 4,
      })),
  ],
};
