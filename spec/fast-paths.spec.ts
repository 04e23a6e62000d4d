import fc from "fast-check";
import { equals, from, Hash, List, range } from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { AsyncBag, attempt, Bag } from "./support/fixtures";
import { show } from "./support/show";

const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double(), fc.integer());
const mixed = fc.oneof(
  number,
  fc.constantFrom("a", "b", "", null, undefined, false, 1n, -0, NaN, [1]),
);
const lists = fc.oneof(
  ...[number, fc.string({ maxLength: 1 }), mixed].map((item) =>
    fc.array(item, { maxLength: 40, size: "max" }),
  ),
);

/** Each call that has a loop of its own. The block logs, and answers with its last argument. */
const CALLS = {
  "inject(start, block)": (source, block) => source.inject(0, block),
  'inject(start, "+")': (source) => source.inject(0, "+"),
  sum: (source) => source.sum(),
  map: (source, block) => source.collect(block),
  select: (source, block) => source.select(block),
  find: (source, block) => source.detect(block),
  grep: (source) => source.grep(String),
  uniq: (source) => source.uniq(),
  groupBy: (source, block) => source.groupBy(block),
  tally: (source) => source.tally(),
  "min(n)": (source) => source.min(3),
  "max(n)": (source) => source.max(3),
  "eachSlice().toA": (source) => source.eachSlice(3).toA(),
  "eachCons().toA": (source) => source.eachCons(13).toA(),
  "map().withIndex": (source, block) => source.collect().withIndex(2, block),
  "a lazy inject": (source, block) => source.lazy().select(block).inject(0, block),
  "a lazy first(n)": (source, block) => source.lazy().map(block).select(block).first(3),
  next(source) {
    const e = source.toEnum();
    return [
      e.next(),
      e.next(),
      e.peek(),
      e.feed(0),
      e.next(),
      e.next(),
      e.feed(0),
      e.next(),
      e.rewind().next(),
    ];
  },
};

// A wrapper over a generator function has no loop but a lazy chain's, and a `zip` makes any pass
// take the general driver.
const general = (items) =>
  from(function* () {
    yield* items;
  });
const driven = (items) =>
  from(items)
    .lazy()
    .zip([])
    .map(([item]) => item)
    .eager();

function outcome(call, source) {
  const log = [];
  const result = attempt(() => call(source, (...values) => (log.push(values), values.at(-1))));
  return show([result, log]);
}

describe.each([
  ["an array", (items) => from(items)],
  ["a List", (items) => List.from(items)],
  ["an each", (items) => new Bag(items)],
  ["the general driver", driven],
])("on %s", (_, make) => {
  test.each(Object.entries(CALLS))("%s answers as the general form does", (_, call) => {
    const agree = fc.property(lists, (items) => {
      expect(outcome(call, make(items))).toBe(outcome(call, general(items)));
    });
    fc.assert(agree, { seed: 1, numRuns: 150 });
  });
});

test("an async `for await` answers as the general driver does", async () => {
  const calls = [
    (source, block) => source.inject(0, block),
    (source, block) => source.lazy().select(block).map(block).first(3),
    (source, block) => source.lazy().takeWhile(block).withIndex().toA(),
  ];
  const asyncOutcome = async (call, source, isSlow) => {
    const log = [];
    const answer = (...values) => (log.push(values), values.at(-1));
    return show([
      await call(source, isSlow ? async (...values) => answer(...values) : answer),
      log,
    ]);
  };
  const agree = fc.asyncProperty(
    lists,
    fc.constantFrom(...calls),
    fc.boolean(),
    async (items, call, isSlow) => {
      // A synchronous source takes the general driver.
      const expected = await asyncOutcome(call, fromAsync(items), isSlow);
      expect(await asyncOutcome(call, new AsyncBag(items), isSlow)).toBe(expected);
    },
  );
  await fc.assert(agree, { seed: 1, numRuns: 200 });
});

test("a loop follows an array that changes under it", () => {
  const shrinking = [1, 2, 3, 4];
  const growing = [1];
  expect(from(shrinking).map((n) => (shrinking.pop(), n))).toEqual([1, 2]);
  expect(from(growing).map((n) => (n < 3 && growing.push(n + 1), n))).toEqual([1, 2, 3]);
});

test("a List of any small length is made whole", () => {
  for (const length of range(0, 20)) {
    expect(from(Array(length).fill(1)).map((n) => n)).toEqual(Array(length).fill(1));
  }
});

test("sorts by plain keys agree with sorts by a comparator", () => {
  const keys = fc.oneof(
    ...[
      fc.integer({ min: -5, max: 5 }),
      fc.integer(),
      fc.maxSafeNat(),
      fc.maxSafeInteger(),
      fc.double({ noNaN: true }),
      fc.string({ unit: "binary", maxLength: 2 }),
    ].map((key) => fc.array(key, { maxLength: 400, size: "max" })),
  );
  const agree = fc.property(keys, (items) => {
    const positions = from([...items.keys()]);
    const [plain, boxed] = [(at) => items[at], (at) => [items[at]]];
    expect([positions.sortBy(plain), positions.maxBy(50, plain)]).toEqual([
      positions.sortBy(boxed),
      positions
        .sortBy(boxed)
        .chunk(plain)
        .reverseEach()
        .flatMap(([, run]) => run)
        .first(50),
    ]);
  });
  fc.assert(agree, { seed: 1, numRuns: 100 });
});

test("groupBy and tally agree with a plain Hash once they take shortcuts", () => {
  const part = fc.constantFrom("a", "1", "__proto__", 1, 1n, 257, 1.5, NaN, null, undefined, [1]);
  const keys = fc.array(fc.oneof(part, fc.array(part, { maxLength: 2 })), {
    minLength: 600,
    maxLength: 600,
  });
  const agree = fc.property(keys, (items) => {
    const counts = items.reduce(
      (hash, key) => hash.set(key, hash.get(key) + 1),
      Hash.withDefault(0),
    );
    expect([...from(items).tally()]).toEqual([...counts]);
    expect(
      equals(
        from(items)
          .groupBy((key) => key)
          .transformValues((group) => group.size),
        counts,
      ),
    ).toBe(true);
  });
  fc.assert(agree, { seed: 1, numRuns: 20 });
});
