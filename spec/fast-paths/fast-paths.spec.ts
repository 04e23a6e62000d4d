import fc from "fast-check";
import { equals, from, Hash, HashSet, List, range } from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { AsyncBag, attempt, Bag } from "../support/fixtures";
import { show } from "../support/show";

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

/** Chains, whose fast paths depend on more than one method. drivers.spec.ts has each method alone. */
const CALLS = {
  "zip(arrays)": (source) => source.zip([1, 2], List.of(3)),
  "flatMap, then next": (source) => {
    const e = source.lazy().flatMap((x) => [x, x, x]);
    return [e.next(), e.next(), e.peek(), e.next(), e.next(), e.next()];
  },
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

// A loop reads an array by index, a generator by `for…of`, and a lazy chain through a Pipeline.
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
  ["a lazy chain", driven],
])("on %s", (_, make) => {
  test.each(Object.entries(CALLS))("%s answers as on a generator", (_, call) => {
    const agree = fc.property(lists, (items) => {
      expect(outcome(call, make(items))).toBe(outcome(call, general(items)));
    });
    fc.assert(agree, { seed: 1, numRuns: 150 });
  });
});

test("the async driver answers as the synchronous one does", async () => {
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
      const expected = await asyncOutcome(call, from(items), false);
      expect(await asyncOutcome(call, fromAsync(items), isSlow)).toBe(expected);
      expect(await asyncOutcome(call, new AsyncBag(items), isSlow)).toBe(expected);
    },
  );
  await fc.assert(agree, { seed: 1, numRuns: 200 });
});

test("zip reads an array by index as it reads any other partner", () => {
  const agree = fc.property(lists, lists, lists, (items, one, other) => {
    const rows = show(from(items).zip(general(one), other));
    expect(show(from(items).zip(one, other))).toBe(rows);
    expect(show(general(items).lazy().zip(one, other).toA())).toBe(rows);
  });
  fc.assert(agree, { seed: 1, numRuns: 100 });
});

test("a generator method that is not read does not start, and any other each is not called", () => {
  const started = jest.fn(() => [1]);
  const generating = new Bag([]);
  generating.each = function* () {
    yield* started();
  };
  const returning = Object.assign(new Bag([]), { each: started });
  for (const host of [generating, returning]) {
    expect([host.first(0), host.min(0), host.lazy().take(0).toA()]).toEqual([[], [], []]);
    expect(() => host.first(-1)).toThrow("invalid size");
  }
  expect(started).not.toHaveBeenCalled();
});

test("an iterator without next is an error in a chain, and not an empty source", () => {
  const broken = from({ [Symbol.iterator]: () => ({}) });
  expect(() => broken.lazy().map(String).toA()).toThrow("expected an iterator, got {}");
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

test("groupBy sees a change in an object that many keys held", () => {
  const cell = { n: 0 };
  const groups = range(1, 200).groupBy((n) => [Object.assign(cell, { n: n < 200 ? 0 : 1 })]);
  expect(groups.size).toBe(2);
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
  fc.assert(agree, { seed: 1, numRuns: 20, endOnFailure: true });
});

test("set operations agree with a HashSet once small integers go into a table of bits", () => {
  const odd = fc.constantFrom(-0, -1, 0.5, 31, 31n, 4000n, 2 ** 20 - 1, 2 ** 20, 2 ** 32, "7", NaN);
  const some = fc.array(fc.oneof(odd, fc.nat(5000)), { maxLength: 60, size: "max" });
  const many = fc
    .tuple(some, some)
    .map(([before, after]) => [...before, ...range(1, 1500), ...after]);
  const agree = fc.property(many, many, (one, other) => {
    const [list, members] = [List.from(one), new HashSet(other)];
    const distinct = (items, seen = new HashSet()) => items.filter((item) => seen.tryAdd(item));
    expect(
      show([list.uniq(), list.union(other), list.difference(other), list.intersection(other)]),
    ).toBe(
      show([
        distinct(one),
        distinct([...one, ...other]),
        one.filter((item) => !members.has(item)),
        distinct(one).filter((item) => members.has(item)),
      ]),
    );
  });
  fc.assert(agree, { seed: 1, numRuns: 40, endOnFailure: true });
});
