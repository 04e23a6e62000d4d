import {
  compare,
  Enumerator,
  equals,
  from,
  HashSet,
  inspect,
  Lazy,
  List,
  range,
} from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { compose, mapping } from "ruby-enumerable/reducers";
import { printedBy } from "../support/built";
import { bag } from "../support/fixtures";

const LIMIT = 1100;

function repeated(times, wrap, start) {
  let value = start;
  for (let level = 0; level < times; level++) value = wrap(value);
  return value;
}

describe.each([
  ["arrays", (inner) => [inner]],
  ["objects", (inner) => ({ inner })],
  ["Maps", (inner) => new Map([[1, inner]])],
  ["Sets", (inner) => new Set([inner])],
])("nested %s", (_, wrap) => {
  const uses = [
    (a, b) => equals(a, b),
    (a, b) => new HashSet([a, b]).size === 1,
    (a, b) => compare(a, b) === 0,
    (a, b) => inspect(a) === inspect(b),
  ];

  // In a process of its own, since nested Sets take eight times as long in Jest's sandbox.
  test("work up to the limit", () => {
    const script = `const { compare, equals, HashSet, inspect } = require("ruby-enumerable");
      const [a, b] = [1, 1].map((start) => (${repeated})(${LIMIT}, ${wrap}, start));
      console.log(equals(a, b), new HashSet([a, b]).size, compare(a, b), inspect(a) === inspect(b))`;
    expect(printedBy(script)).toBe("true 1 0 true\n");
  });

  test("name the limit beyond it, and leave no state behind", () => {
    for (const use of uses) {
      expect(() => use(repeated(50_000, wrap, 1), repeated(50_000, wrap, 1))).toThrow(
        `limit of ${LIMIT}`,
      );
      expect(use(wrap(1), wrap(1))).toBe(true);
    }
  });
});

describe.each([
  ["map", (chain) => chain.lazy().map((n) => n)],
  ["flatMap", (chain) => chain.lazy().flatMap((n) => [n])],
  ["eachEntry", (chain) => chain.eachEntry()],
  ["a blockless map", (chain) => (chain instanceof Lazy ? chain.eager() : chain).map()],
  ["toEnum", (chain) => chain.toEnum()],
  ["plus", (chain) => chain.plus([])],
  ["chain, from the right", (chain) => from([]).chain(chain)],
  ["from", (chain) => (chain.next ? from(chain) : chain.each())],
])("a chain of %s", (_, link) => {
  test("works with 1,000 links and more", () => {
    const chain = repeated(LIMIT - 10, link, range(1, 2).each());
    expect([chain.toA(), [...chain], chain.next(), chain.size ?? 2]).toEqual([
      [1, 2],
      [1, 2],
      1,
      2,
    ]);
    expect(inspect(chain)).toMatch(/^#<Enumerator/);
  });

  test("names the limit beyond it", () => {
    expect(() => repeated(2 * LIMIT, link, range(1, 2).each())).toThrow(`limit of ${LIMIT}`);
  });
});

test("an async chain of 1,000 steps works", async () => {
  const chain = repeated(1000, (lazy) => lazy.flatMap(async (n) => [n]), fromAsync([1, 2]).lazy());
  expect(await chain.toA()).toEqual([1, 2]);
});

test("a product and a recipe name the limit", () => {
  expect(() => Enumerator.product(...Array(2 * LIMIT).fill([1]))).toThrow(`limit of ${LIMIT}`);
  expect(() => compose(...Array(2 * LIMIT).fill(mapping((n) => n)))).toThrow(`limit of ${LIMIT}`);
});

test("joining names the limit", () => {
  const list = List.of(repeated(2 * LIMIT, (inner) => [inner], 1));
  expect(() => list.repeat(",")).toThrow(`limit of ${LIMIT}`);
});

test("flatten has no limit", () => {
  expect(List.of(repeated(50_000, (inner) => [inner], 1)).flatten()).toEqual([1]);
});

test("nothing spreads the elements into arguments", () => {
  const many = range(1, 300_000).toA();
  const results = [
    bag(many, many).sum([]),
    bag(many, [0]).inject("|"),
    List.of(many).flatten(),
    List.of(many).transpose(),
    many.cycle(2).toA(),
    many.max(200_000),
  ];
  expect(results.map(({ length }) => length)).toEqual([
    600_000, 300_001, 300_000, 300_000, 600_000, 200_000,
  ]);
});
