import { compileFunction } from "node:vm";
import { Enumerable, equals, from, Hash, HashSet, inspect, List } from "ruby-enumerable";
import {
  assertEnumerable,
  checkComparable,
  checkEnumerable,
  checkHashable,
} from "ruby-enumerable/conformance";
import { Bag, Money, money } from "../support/fixtures";
import { asCodeBeside } from "../../lib/conformance/code";

// Each override here is wrong in one narrow way, which only one of the kit's questions can show.

const callsOf = ({ failures }) => failures.map(({ call }) => call);

/** Checks a Bag whose method is `override`, which gets the right method first. */
function check(items, name, override) {
  function method(...args) {
    return override((...given) => Enumerable.prototype[name].apply(this, given), ...args);
  }
  return checkEnumerable(() => Object.assign(new Bag(items), { [name]: method }));
}

const upTo = (count) => Array.from({ length: count }, (_, at) => 10 * (at + 1));

describe("an include that is wrong about one value", () => {
  test.each([
    [[10], 9],
    [[10], 10.5],
    [[10], 11],
    [[10n], 9n],
    [[10n], 11n],
    [["ab"], "ab~"],
    [["ab"], "b"],
    [["ab"], "AB"],
    [[true], false],
    [[new Date(5)], new Date(6)],
    [[[1]], [1, 1]],
    [[[1, 1n, "a", true, new Date(5), null]], [2, 2n, "a~", false, new Date(6), null]],
    [[[[[1, [1]]]]], [[[2, [1]]]]],
    [[{ a: { b: { c: 1, d: { e: 1 } } } }], { a: { b: { c: 2, d: { e: 1 } } } }],
    [[{ a: 1, b: 1 }], { a: 1, b: 2 }],
    [[money(1)], money(2)],
    [upTo(100), 10],
    [upTo(100), 1000],
  ])("among %p is caught at %p", (items, value) => {
    const report = check(items, "include", (right, asked) => right(asked) !== equals(asked, value));
    expect(callsOf(report)).toContain(`include(${inspect(value)})`);
  });

  test.each([[new Date(5)], [[1]], [{ a: 1 }]])("is caught at a copy of %p", (element) => {
    expect(check([element], "include", (_, asked) => asked === element).ok).toBe(false);
  });

  test("is caught at a copy of an instance whose neighbour is an element too", () => {
    const items = [money(1), money(2), money(3), money(4), money(5)];
    expect(check(items, "include", (_, asked) => items.includes(asked)).ok).toBe(false);
  });

  test("is caught at a key of a Hash", () => {
    class Forgetful extends Hash {
      include() {
        return false;
      }
    }
    expect(callsOf(checkEnumerable(() => new Forgetful({ a: 1 })))).toContain('include("a")');
  });
});

test("a right include may read a private field, which the kit's copy of an element lacks", () => {
  class Coin extends Money {
    #mint = "Oslo";
    static mintOf = (coin) => coin.#mint;
  }
  const report = check([new Coin(1)], "include", (right, coin) => Coin.mintOf(coin) && right(coin));
  expect(report.failures).toEqual([]);
});

const ITEMS = [3, 1, 4, 2, 5];
const hasBlock = (args) => typeof args.at(-1) === "function" && !(args.at(-1).name in globalThis);

/** An override that is right, but for what it does to its block. */
const spoiling =
  (spoil) =>
  (right, ...args) =>
    hasBlock(args) ? right(...args.slice(0, -1), spoil(args.at(-1))) : right(...args);

/** An override that is right, but for what it does to its first argument. */
const misreading =
  (misread) =>
  (right, ...args) =>
    args.length > 0 && !(args.length === 1 && hasBlock(args))
      ? right(misread(args[0]), ...args.slice(1))
      : right(...args);

const firstAnswer = (block) => {
  const answers = [];
  return (...values) => (answers.push(block(...values)), answers[0]);
};
const swapped = (block) => (a, b) => block(b, a);

test.each([
  ["first", "clamps a negative count", misreading((count) => Math.max(count, 0))],
  ["first", "refuses a count past the end", misreading((count) => (count > 5 ? -1 : count))],
  ["select", "asks its block only once", spoiling(firstAnswer)],
  ["all", "takes only nil for false", spoiling((block) => (x) => block(x) != null)],
  ["groupBy", "asks its block only once", spoiling(firstAnswer)],
  ["map", "asks its block only once", spoiling(firstAnswer)],
  ["sort", "swaps the arguments of its block", spoiling(swapped)],
  ["sort", "takes only -1 for less", spoiling((block) => (a, b) => (block(a, b) === -1 ? -1 : 1))],
  ["chunkWhile", "swaps the arguments of its block", spoiling(swapped)],
  ["inject", "swaps the arguments of its block", spoiling(swapped)],
  ["inject", "takes a start of 0 for none", (right, ...args) => right(...args.filter(Boolean))],
  [
    "inject",
    "drops the start before an operator",
    (right, ...args) => (args[1] === "+" ? right("+") : right(...args)),
  ],
  [
    "inject",
    "takes a lone operator for a start",
    (right, ...args) => (args[0] === "+" ? "+" : right(...args)),
  ],
  ["sum", "drops its start", misreading(() => 0)],
  ["grep", "compares a class by equality", misreading((pattern) => new Set([pattern]))],
  ["grep", "drops its block", (right, pattern) => right(pattern)],
  ["any", "drops its pattern", (right, ...args) => (hasBlock(args) ? right(...args) : right())],
  ["withIndex", "drops its offset", misreading(() => 0)],
  ["zip", "drops its argument", (right) => right()],
  ["eachWithIndex", "gives its block no index", spoiling((block) => (element) => block(element))],
  [
    "eachSlice",
    "gives an enumerator of other slices",
    (right, size, ...block) => right(block.length > 0 ? size : size && 1, ...block),
  ],
  [
    "eachEntry",
    "returns a copy",
    (right, ...block) => (block.length > 0 ? (right(...block), new Bag(ITEMS)) : right()),
  ],
  ["take", "throws the wrong error", (right, count) => (count < 0 ? [].summ() : right(count))],
  ["toA", "gives an element too many", (right) => right().append(0)],
  ["toA", "gives what only looks like an array", (right) => ({ ...right(), length: 5 })],
  ["tally", "gives other counts", (right) => right().transformValues((count) => count + 1)],
  ["tally", "gives pairs", (right) => right().toA()],
  ["toSet", "gives other members", (right, ...args) => right(...args).add("more")],
  ["toSet", "gives an array", (right, ...args) => right(...args).toA()],
])("a %s that %s is caught", (name, _, override) => {
  expect(check(ITEMS, name, (right, ...args) => right(...args)).failures).toEqual([]);
  expect(check(ITEMS, name, override).ok).toBe(false);
});

test("an iterator is compared by what it yields", () => {
  class Backwards extends List {
    entries() {
      return [...super.entries()].reverse().values();
    }
  }
  expect(callsOf(checkEnumerable(() => Backwards.of(1, 2)))).toEqual(["entries()"]);
});

describe("elements that each pass makes anew", () => {
  class Point {
    x = 1;
  }
  class Spot {
    x = 1;
  }
  const passes = (first, later) => {
    let count = 0;
    return checkEnumerable(() => ((count = 0), { each: () => [count++ === 0 ? first() : later()] }))
      .ok;
  };
  const looped = () => {
    const point = new Point();
    return Object.assign(point, { self: point });
  };
  const wary = () => Object.assign(new Point(), { equals: (other) => other.missing.field });

  test.each([
    ["instances with the same fields", () => new Point()],
    ["instances that hold themselves", looped],
    [
      "Sets and Hashes of instances",
      () => [new HashSet([new Point()]), new Hash([[1, new Point()]])],
    ],
    ["values that are equal", () => [new Date(5), money(1)]],
  ])("agree if they are %s", (_, make) => {
    expect(passes(make, make)).toBe(true);
  });

  test.each([
    ["of two classes", () => new Point(), () => new Spot()],
    ["a record and an instance", () => ({ x: 1 }), () => new Point()],
    ["an instance and a number", () => new Point(), () => 1],
    ["different Dates", () => new Date(5), () => new Date(6)],
    ["instances whose equals throws", wary, wary],
  ])("differ if they are %s", (_, first, later) => {
    expect(passes(first, later)).toBe(false);
  });
});

test("two instances that look alike are not taken for each other inside a pair", () => {
  class Token {}
  const items = [[new Token()], [new Token()]];
  expect(check(items, "toA", (right) => right().toReversed()).ok).toBe(false);
});

test("an instance may have 100,000 elements, and no more", () => {
  const sized = (count) => () => ({
    each: () => upTo(count),
    [Symbol.iterator]: () => upTo(count).values(),
  });
  expect(checkEnumerable(sized(100_000)).ok).toBe(true);
  expect(() => checkEnumerable(sized(100_001))).toThrow("at most 100000");
});

test("a report names the call and the answer, and counts the failures that it leaves out", () => {
  expect(checkComparable([1, "a"]).failures[0]).toMatchObject({
    call: "compare(samples[0], samples[1])",
  });
  const vague = Object.assign(money(1), { equals: () => 1 });
  expect(checkHashable([vague, vague]).failures).toContainEqual(
    expect.objectContaining({ call: expect.stringContaining("samples[1]"), actual: 1 }),
  );
  const reportOn = (items) => () =>
    assertEnumerable(() => Object.assign(new Bag(items), { include: () => "no" }));
  expect(reportOn(upTo(20))).toThrow(/and \d+ more$/);
  expect(reportOn([true])).toThrow(/"no"$/);
});

test("checkHashable wants a hashCode even where equals alone finds nothing wrong", () => {
  class Plain {}
  expect(from(checkHashable([new Plain()]).failures).first().rule).toBe(
    "a key has both equals and hashCode",
  );
});

test.each([[5n], [new Date(7)], [{ "a b": [1n], c: "d" }]])(
  "a report's call spells %p as code that gives it",
  (value) => {
    const code = asCodeBeside([])(value);
    expect(compileFunction(`return (${code});`, ["Date"])(Date)).toEqual(value);
  },
);
