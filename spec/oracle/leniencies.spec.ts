import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { ArgumentError, Enumerable, from, Hash, HashSet, List, range } from "ruby-enumerable";
import { startRuby } from "ruby-enumerable/oracle";
import { LENIENCIES } from "../../lib/oracle/comparison/leniencies";
import { attempt } from "../support/fixtures";

jest.setTimeout(120_000);

let ruby;
beforeAll(async () => {
  ruby = await startRuby({
    exact: true,
    loadPath: ["lib", "config"].map((folder) => join(__dirname, "../support/legacy", folder)),
  });
  ruby.eval(`require "verdicts"; require "shop"; require "date"
    class BigDecimal; def to_s(_) = "1.50"; end
    class Box; def initialize(**fields) = fields.each { |name, value| instance_variable_set("@#{name}", value) }; end
    class Crate < Box; end
    class Trouble < StandardError; def with(detail) = tap { @detail = detail }; end
    nil`);
});
afterAll(() => ruby.stop());

class Box {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Crate extends Box {}
class Trouble extends Error {}
class Line extends Box {}
class Graph extends Enumerable {
  *each() {}
}
class Ok extends Box {
  *[Symbol.iterator]() {}
}
class Day {
  toJSON = () => "today";
  equals = () => true;
}

const fail = (error) => () => {
  throw error;
};
const agrees = (...call) => attempt(() => ruby.assertSame(...call)) === undefined;

/** For each leniency, a check that needs it: Ruby's code, the port, and any locals and options. */
const NEEDING = {
  "String local": ["s.clear; nil", () => {}, () => ({ s: "a" })],
  Handle: ["nil", () => {}, () => ({ kept: ruby.object("1") })],
  "Passed RegExp": ["nil", () => {}, () => ({ pattern: /^a/g })],
  "Library value": ['"today"', () => new Day()],
  Symbol: [":a", () => "a"],
  Time: ["Time.at(0)", () => "1970-01-01T01:00:00+01:00"],
  Date: ["Date.new(1970)", () => new Date(0)],
  BigDecimal: ["BigDecimal.new", () => 1.5],
  Tolerance: ["0.1 + 0.2", () => 0.3, undefined, { tolerance: 1e-9 }],
  "Open end": ["1..Float::INFINITY", () => range(1, null)],
  Hole: ["[nil]", () => new Array(1)],
  "Iterable record": ["Ok.new(1)", () => new Ok({ value: 1 })],
  Elements: ["[1].each", () => [1]],
  "Hash as an object": ['{ "a" => 1 }', () => ({ a: 1 })],
  "Record as a Map": ["Ok.new(1)", () => new Hash({ value: 1 })],
  "Error's class": ['raise "no"', fail(new Error("no"))],
  "Call on nil": ["nil.size", () => [][0].length],
  Frozen: ["[].freeze << 1", () => Object.freeze([]).push(1)],
  Ignored: ["{ memo: 1 }", () => ({}), undefined, { ignore: ["memo"] }],
  Spelling: ["{ line_number: 1 }", () => ({ lineNumber: 1 })],
  "Private field": ["Box.new(r: 1)", () => new Box({ _r: 1 })],
  "Error's details": ['raise "no"', fail(new Error("yes"))],
  "Ruby's own message": ["[].first(-1)", fail(new ArgumentError())],
  "Ruby's own error": ["[].first(-1)", fail(Object.assign(new ArgumentError(), { code: 1 }))],
  "Collection's fields": ["[]", () => Object.assign([], { tag: 1 })],
  "Collection's storage": ["Graph.new([], [])", () => Object.assign(new Graph(), { items: [] })],
  "Struct's memo": ['Tagged.new(1).tag("x")', () => ({ value: 1 })],
  "Unset variable": ["Box.new", () => new Box({ next: null })],
  Method: ["Box.new", () => new Box({ open() {} })],
  "Set's order": ["Set[1, 2]", () => new Set([2, 1])],
  Module: ["Shop::Line.new(1)", () => new Line({ lineNumber: 1 })],
  "No class": ["Box.new(a: 1)", () => ({ a: 1 })],
  "Class name": ["Box.new", () => new Crate()],
};

test.each(LENIENCIES.map((leniency) => [leniency.name, leniency]))(
  "a port passes by the leniency %s, and only where that applies",
  (name, leniency) => {
    const [code, port, locals = () => ({}), options] = NEEDING[name];
    const isLoose = leniency.when === "without exact";
    const passes = (exact = !isLoose) => agrees(code, locals(), port, { ...options, exact });
    expect([passes(), passes(true)]).toEqual([true, !isLoose]);
    const spy = jest.spyOn(leniency, "forgive").mockImplementation(() => {});
    const without = passes();
    spy.mockRestore();
    expect(without).toBe(false);
  },
);

test("docs/testing.md has a row for each leniency, which says when it applies", () => {
  const page = readFileSync(join(__dirname, "../../docs/testing.md"), "utf8");
  const rows = page
    .match(/^\| Leniency .*?\n\n/ms)[0]
    .trim()
    .split("\n")
    .slice(2);
  const cells = rows.map((row) =>
    row
      .replaceAll("`", "")
      .split("|")
      .slice(1, 3)
      .map((cell) => cell.trim()),
  );
  expect(cells).toEqual(LENIENCIES.map(({ name, when }) => [name, when]));
});

// A generated value has its Ruby code, a function that makes its port, and `changes`: one such function for
// each single change to that port, at any depth.

const leaf = (code, make, ...changes) => ({ code, make, changes });
const plain = (code, value, ...others) =>
  leaf(code, () => value, ...others.map((other) => () => other));
const stray = (make) => () => Object.assign(make(), { stray: 1 });

const leaves = fc.oneof(
  fc.integer().map((n) => plain(`${n}`, n, n + 1, `${n}`, n + 0.5, [n])),
  fc.bigInt(2n ** 60n, 2n ** 70n).map((n) => plain(`${n}`, n, n + 1n)),
  fc.integer().map((n) => plain(`${n}.25`, Number(`${n}.25`), n, NaN)),
  fc
    .stringMatching(/^[a-z ]{0,5}$/)
    .map((text) => plain(`"${text}"`, text, `${text}~`, null, [...text])),
  fc.constantFrom(
    plain("nil", null, false, 0, "", [], {}),
    plain("true", true, false, 1, "true"),
    plain("/a/i", /a/i, /a/, /b/i, "/a/i"),
  ),
  fc.nat().map((n) =>
    leaf(
      `Time.at(${n})`,
      () => new Date(1000 * n),
      () => new Date(1000 * n + 1),
      () => 1000 * n,
      stray(() => new Date(1000 * n)),
    ),
  ),
  fc
    .nat()
    .map((n) =>
      plain(
        `(0..${n})`,
        range(0, n),
        range(0, n + 1),
        range(-1, n),
        range(0, n, { excludeEnd: true }),
      ),
    ),
);

const NAMES = ["a", "b", "c"];
const pairsOf = (values) => values.map((value, at) => [NAMES[at] ?? "extra", value]);
const fieldsOf = (values) => Object.fromEntries(pairsOf(values));
const listed = (codes, spell) => codes.map((code, at) => spell(NAMES[at], code)).join(", ");
const asHash = (codes) => `{ ${listed(codes, (name, code) => `"${name}" => ${code}`)} }`;
const reordered = (Type) => (values) => new Type(pairsOf(values).reverse());
const renamed = (values) => pairsOf(values).with(0, ["other", values[0]]);

/** Ruby's code for some parts, the port of them, and wrong ports of the same parts. Each has two or more. */
const CONTAINERS = [
  [
    (codes) => `[${codes}]`,
    (values) => values,
    (values) => new Set(values),
    (values) => Object.assign(values, { "-1": 1 }),
  ],
  [
    (codes) => `[${codes}]`,
    (values) => List.from(values),
    (values) => Object.assign(List.from(values), { length: values.length + 1 }),
  ],
  [(codes) => `[${codes}].each`, from, (values) => Object.assign(from(values), { stray: 1 })],
  [
    (codes) => `Set[${codes.map((code, at) => `[${at}, ${code}]`)}]`,
    (values) => new HashSet(values.entries()),
    (values) => new Set([...values.entries()].reverse()),
    (values) => [...values.entries()],
  ],
  [
    asHash,
    (values) => new Hash(pairsOf(values)),
    reordered(Hash),
    (values) => new Hash(renamed(values)),
    (values) => Object.assign(new Hash(pairsOf(values)), { a: 1 }),
  ],
  [asHash, (values) => new Map(pairsOf(values)), reordered(Map), pairsOf],
  [
    asHash,
    fieldsOf,
    (values) => Object.fromEntries(renamed(values)),
    (values) => ({ ...fieldsOf(values), [Symbol("hidden")]: 1 }),
  ],
  // A variable that is nil may be left out, so each is in an Array.
  [
    (codes) => `Box.new(${listed(codes, (name, code) => `${name}: [${code}]`)})`,
    (values) => new Box(fieldsOf(values.map((value) => [value]))),
    (values) => new Crate(fieldsOf(values.map((value) => [value]))),
  ],
  [
    (codes) => `Trouble.new("no").with([${codes}])`,
    (detail) => Object.assign(new Trouble("no"), { detail }),
    (detail) => Object.assign(new Trouble("yes"), { detail }),
    (detail) => Object.assign(new Error("no"), { detail }),
    () => new Trouble("no"),
  ],
];

function container([spell, port, ...wrongPorts], parts) {
  const values = () => parts.map(({ make }) => make());
  const changes = [
    ...wrongPorts.map((wrong) => () => wrong(values())),
    stray(() => port(values())),
    () => port(values().slice(0, -1)),
    () => port([...values(), 1]),
    ...parts.flatMap(({ changes }, at) =>
      changes.map((change) => () => port(values().with(at, change()))),
    ),
  ];
  return leaf(spell(parts.map(({ code }) => code)), () => port(values()), ...changes);
}

const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, leaves, tie("container"), tie("container")),
  container: fc
    .tuple(fc.constantFrom(...CONTAINERS), fc.array(tie("value"), { minLength: 2, maxLength: 3 }))
    .map(([kind, parts]) => container(kind, parts)),
}));

test("any generated value agrees with its own port", () => {
  const property = fc.property(values, fc.boolean(), ({ code, make }, exact) =>
    ruby.assertSame(code, {}, make, { exact }),
  );
  fc.assert(property, { seed: 33, numRuns: 300 });
});

test("any single change to that port makes it differ", () => {
  const property = fc.property(values, ({ code, changes }) => {
    for (const change of changes) {
      expect(() => ruby.assertSame(code, {}, change)).toThrow("The port differs");
    }
  });
  fc.assert(property, { seed: 33, numRuns: 60 });
});
