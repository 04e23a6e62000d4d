import fc from "fast-check";
import { from, List, range } from "ruby-enumerable";
import { attempt, bag } from "../support/fixtures";

// A List has its own form of most of Array's methods, for speed. Each must do what the original does.

const HOLE = Symbol();
const item = fc.oneof(
  fc.integer({ min: -3, max: 9 }),
  fc.constantFrom(undefined, HOLE, "a", 0.5, [1, [2]]),
);
const items = fc.oneof(
  fc.array(item, { maxLength: 6 }),
  fc.array(item, { minLength: 520, maxLength: 540 }),
);
const position = fc.oneof(
  fc.integer({ min: -8, max: 8 }),
  fc.constantFrom(undefined, NaN, 1.5, 530, Infinity, "2", { valueOf: () => 1 }),
);
const positions = fc.array(position, { maxLength: 4 });

function filled(array, given) {
  array.length = given.length;
  given.forEach((one, at) => one !== HOLE && (array[at] = one));
  return array;
}

class Row extends List {}
class PlainRow extends Array {}

const FORMS = {
  "a List": [() => new List(), () => [], (array) => array],
  "a subclass": [() => new Row(), () => new PlainRow(), (array) => array],
  "a frozen List": [() => new List(), () => [], Object.freeze],
  "a List behind a Proxy": [
    () => new List(),
    () => [],
    (array) => new Proxy(array, { setPrototypeOf: () => false }),
  ],
};

/** Holes show as missing keys. */
const shapeOf = (value) =>
  Array.isArray(value)
    ? [
        value.length,
        Object.entries(value)
          .map(([at, one]) => `${at}:${one}`)
          .join(),
      ]
    : value;

function outcome(array, name, args) {
  const log = [];
  const callback = function (...values) {
    const [first, at] = values.slice(-3);
    log.push([this?.tag, `${first}`, at, values.at(-1) === array]);
    if (at === 1 && !Object.isFrozen(array)) array.length--;
    return name === "flatMap" ? first : first > 5;
  };
  const result = attempt(() =>
    array[name](...args.map((arg) => (arg === "callback" ? callback : arg))),
  );
  const answer = result?.message ? result.name : result === array ? "itself" : shapeOf(result);
  return { answer, log: JSON.stringify(log), after: shapeOf(array), result };
}

const CALLS = {
  "shift reverse toReversed": fc.constant([]),
  "slice splice toSpliced with flat lastIndexOf unshift fill": positions,
  concat: fc.constantFrom([], [1], [[1], List.of(2, [3])], [range(1, 600).toA()]),
  "forEach some every find findIndex findLast findLastIndex map filter flatMap reduce reduceRight":
    fc.constantFrom(["callback"], ["callback", { tag: 1 }]),
  "forEach some findLast reduceRight": fc.constantFrom([], [1]),
};

describe.each(Object.entries(FORMS))("on %s", (form, [ours, theirs, wrap]) => {
  const calls = Object.entries(CALLS).flatMap(([names, args]) =>
    names.split(" ").map((name) => [name, args]),
  );

  test.each(calls)("%s does what Array's does", (name, args) => {
    const agrees = fc.property(items, args, (given, args) => {
      const list = wrap(filled(ours(), given));
      const { result, ...actual } = outcome(list, name, args);
      const { result: original, ...expected } = outcome(wrap(filled(theirs(), given)), name, args);
      expect(actual).toEqual(expected);
      expect(list.constructor).toBe(form === "a subclass" ? Row : List);
      if (Array.isArray(original) && !/^(shift|find|reduce)/.test(name)) {
        expect(result.constructor).toBe(original instanceof PlainRow ? Row : List);
      }
    });
    fc.assert(agrees, { seed: 1, numRuns: 40 });
  });
});

describe("a long List", () => {
  const long = () => from(Array.from({ length: 600 }, (_, at) => at)).toA();

  test("serves as a queue, whether it was copied or grown", () => {
    for (const queue of [long(), range(0, 599).toA()]) {
      for (let turn = 0; turn < 700; turn++) queue.append(queue.shift());
      expect([queue.first(2), queue.last(), queue.size]).toEqual([[100, 101], 99, 600]);
    }
  });

  test("takes Ruby's changes in the middle", () => {
    const list = long().insert(1, "a").prepend("b");
    expect([list.deleteAt(3), list.shift(2), list.first(2), list.reverseInPlace().first()]).toEqual(
      [1, ["b", 0], ["a", 2], 599],
    );
  });

  test("has nil where its source had a hole", () => {
    expect(Object.keys(from(new Array(600)).toA())).toHaveLength(600);
  });

  test.each([8191, 8192, 8193, 16_384, 20_000])("of %i is gathered whole", (length) => {
    const all = Array.from({ length }, (_, at) => at);
    expect(from(all).select(() => true)).toEqual(all);
    expect(from(all.values()).toA()).toEqual(all);
  });

  test("is sorted by several keys as by a comparator", () => {
    const rows = long().map((n) => [n % 7, `${n % 13}`, ((n * 7919) % 601) / 2]);
    const order = (a, b) => a[0] - b[0] || (a[1] > b[1]) - (a[1] < b[1]) || a[2] - b[2];
    expect(rows.sortBy((row) => [...row])).toEqual([...rows].sort(order));
    expect(rows.maxBy(300, (row) => [...row])).toEqual(
      [...rows].sort(order).reverse().slice(0, 300),
    );
    expect(() => rows.sortBy((row, at = row[2]) => [row[0], at > 9 ? 1 : "a"])).toThrow(
      /comparison/,
    );
  });
});

test("an absurd size is refused at once", () => {
  const list = List.of(1);
  const errors = [
    () => list.repeat(2 ** 40),
    () => list.insert(2 ** 40, 0),
    () => list.fill(0, range(0, 2 ** 40)),
    () => list.valuesAt(range(0, 2 ** 40)),
    () => list.repeatedPermutation(2 ** 40).first(),
  ].map(attempt);
  expect(errors.map(({ message }) => /too big/.test(message))).toEqual(errors.map(() => true));
  expect([list, list.sample(2 ** 40), list.combination(2 ** 40).toA()]).toEqual([[1], [1], []]);
});

test("the size of a huge permutation is infinite, and a comparator is asked about nil", () => {
  expect(range(1, 5000).toA().permutation().size).toBe(Infinity);
  expect(bag(1, undefined).sort((a, b) => (a ?? 0) - (b ?? 0))).toEqual([undefined, 1]);
});

test.each(["every", "findLastIndex"])("%s passes on its thisArg, as Array's does", (name) => {
  const seen = [];
  List.of(1)[name](
    function () {
      seen.push(this.tag);
    },
    { tag: "this" },
  );
  expect(seen).toEqual(["this"]);
});

test.each(["every", "findLastIndex"])(
  "%s refuses what is no function, as an Array does",
  (name) => {
    expect(() => List.of(1)[name](5)).toThrow(/5 is not a function/);
  },
);
