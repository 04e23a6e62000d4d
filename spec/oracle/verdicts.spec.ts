import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import fc from "fast-check";
import {
  ArgumentError,
  Enumerable,
  from,
  Hash,
  HashSet,
  List,
  range,
  StopIteration,
} from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { startRuby } from "ruby-enumerable/oracle";
import { attempt } from "../support/fixtures";
import { describeWithNativeRuby } from "../support/native-ruby";

// When assertSame may say that two sides agree. Each case has a right port and a wrong one.

jest.setTimeout(60_000);

const LIB = join(__dirname, "../support/legacy/lib");
const EXACT = { exact: true };

class TreeNode extends Enumerable {
  constructor(
    readonly label,
    readonly children = [],
  ) {
    super();
  }
  *each() {
    yield this;
    for (const child of this.children) yield* child;
  }
}

class Graph extends Enumerable {
  constructor(
    readonly vertices,
    readonly edges,
  ) {
    super();
  }
  each() {
    return this.vertices;
  }
}

class Ok {
  constructor(readonly value) {}
}
class Err extends Ok {}
class Stack extends List {}

class Circle {
  area = () => this.r ** 2;
  constructor(readonly _r) {}
  get r() {
    return this._r;
  }
}

class Pair {
  constructor(readonly value) {}
  *[Symbol.iterator]() {
    yield this.value;
  }
}

class Link {
  #next;
  constructor(readonly label) {
    this.#next = this;
  }
  get next() {
    return this.#next;
  }
}

const fail = (error) => () => {
  throw error;
};
const NOTHING = undefined;

class Refused extends Error {
  name = "Refused";
  constructor(readonly code) {
    super("refused");
  }
}

class Sealed {
  #n = 1;
  static n = (sealed) => sealed.#n;
}

const written = (collection, key) => Object.assign(collection, { [key]: 9 });
const nested = (depth) => range(1, depth).inject([], (inner) => [inner]);
const assignToConst = () => compileFunction("const n = 1; n = 2")();
const loopOver = (items) => () => {
  for (const item of items) return item;
};
const MESSAGES = ["bad row 3", "bad row"].map((message) => fail(new ArgumentError(message)));

/** Ruby code, a right port, a wrong one, what the report says of that, and any options. */
const CASES = [
  [
    'TreeNode.new("a", [TreeNode.new("b")])',
    () => new TreeNode("a", [new TreeNode("b")]),
    () => new TreeNode("a", [new TreeNode("c")]),
    "result.children[0].label",
  ],
  ['TreeNode.new("a").to_a', () => [new TreeNode("a")], () => [new TreeNode("z")], "[0].label"],
  ["Graph.new([1], [[1, 1]])", () => new Graph([1], []), () => new Graph([2], []), "result[0]"],
  [
    "Graph.new([1], [[1, 1]])",
    () => new Graph([1], [[1, 1]]),
    () => new Graph([1], []),
    "result.edges[0]",
    EXACT,
  ],
  [
    "Stack.new.limited(2)",
    () => Object.assign(new Stack(), { limit: 2 }),
    () => Object.assign(new Stack(), { limit: 3 }),
    "result.limit",
    EXACT,
  ],
  ["Graph.new([1], [])", () => from([1]), () => Stack.of(1), "(its class)", EXACT],
  ["Ok.new(1)", () => new Ok(1), () => new Err(1), 'Ruby: "Ok"\n  port: "Err"', EXACT],
  ["Ok.new(1)", () => ({ value: 1, unwrap() {} }), () => ({ value: 2 }), "result.value", EXACT],
  ["Ok.new(1)", () => new Pair(1), () => new Pair(2), "result.value"],
  ["[1]", () => new Pair(1), () => new Pair(2), "result[0]"],
  ["{ a: 1 }", () => ({ a: 1 }), () => ({ a: 1, b() {} }), "result.b"],
  ["1", () => 1, () => ({ equals: () => true }), "result\n"],
  ['Tagged.new(1).tag("x")', () => ({ value: 1 }), () => ({ value: 1, tag: "y" }), "result.tag"],
  ['Tagged.new(1).tag("x")', () => ({ value: 1, tag: "x" }), () => ({ value: 1 }), ".tag", EXACT],
  ["Set[1, 2]", () => new Set([1, 2]), () => new Set([2, 1]), "result[0]", EXACT],
  ["[1 + nil]", () => from([1, null]).sum(), () => [].summ(), "summ is not a function"],
  ["[1 + nil]", () => from([1, null]).sum(), () => NOTHING.size, "Cannot read"],
  ['eval("1 +")', () => JSON.parse("{"), () => 1, "raises SyntaxError"],
  ["nil.upcase", () => NOTHING.toUpperCase(), () => "a".upcase(), "is not a function"],
  ["nil[0] = 1", () => (NOTHING[0] = 1), fail(new TypeError("no")), "raises TypeError: no"],
  ["nil.map { 1 }", () => [...null], () => [], "The port gives []"],
  ["1.upcase", () => from([1, 2]).inject("upcase"), () => NOTHING.upcase(), "Cannot read"],
  ["[1].freeze << 2", () => Object.freeze(List.of(1)).append(2), () => [...1], "not iterable"],
  ["[1].freeze[0] = 2", () => Object.freeze(List.of(1)).store(0, 2), () => 2, "FrozenError"],
  ["[1].freeze.pop", () => Object.freeze(List.of(1)).pop(), () => 1, "FrozenError"],
  [
    'raise "insufficient funds"',
    fail(new Error("insufficient funds")),
    fail(new Error("not implemented")),
    "not implemented",
    EXACT,
  ],
  [
    'fail ArgumentError.new("odd") if [].fetch(0, true)',
    fail(new ArgumentError("odd")),
    fail(new ArgumentError("even")),
    "even",
    EXACT,
  ],
  [
    'begin; 1 / 0; rescue; raise ArgumentError, "zero", cause: nil; end',
    fail(new ArgumentError("zero")),
    fail(new ArgumentError()),
    "zero",
    EXACT,
  ],
  [
    "[ArgumentError.new('a')]",
    () => [new ArgumentError("a")],
    () => [new ArgumentError("b")],
    "[0].message",
    EXACT,
  ],
  ["[1].first(-1) or raise 'no'", () => from([1]).first(-1), () => 1, "ArgumentError", EXACT],
  ["begin; [1].first(-1); rescue; raise; end", () => from([1]).first(-1), () => 1, "Arg", EXACT],
  ["raise ArgumentError", fail(new ArgumentError()), fail(new Error()), "ArgumentError", EXACT],
  ["Set[1].merge(1)", fail(new ArgumentError()), () => 1, "ArgumentError", EXACT],
  ["[1, 2]", () => new Map([[1], [2]]).keys(), () => new Map([[1]]).keys(), "result[1]", EXACT],
  ["{}", () => ({}), function* () {}, "port: []"],
  ["Circle.new(2)", () => new Circle(2), () => new Circle(3), "result.r", EXACT],
  [
    "Circle.new(2).memoized",
    () => new Circle(2),
    () => new Circle(3),
    "result.r",
    { ignore: ["cachedArea"] },
  ],
  [
    "Circle.new(2)",
    () => Object.assign(new Circle(2), { cachedArea: Promise.resolve() }),
    () => Object.assign(new Circle(2), { other: 4 }),
    "result.other",
    { ignore: ["cached_area"] },
  ],
  [
    "{ id: rand, n: 1 }",
    () => new Hash({ n: 1, id: 0 }),
    () => new Hash({ id: 0 }),
    "keys[0]",
    { ignore: ["id"] },
  ],
  [
    '{ "id" => 1 }',
    () => new Hash({ id: 1 }),
    () => new Hash({ id: 2 }),
    "result.id",
    { ignore: ["id"] },
  ],
  [
    "Object.new.instance_eval { @label = 1; @next = self }",
    () => new Link(1),
    () => new Link(2),
    "result.label",
  ],
  ["0.1 + 0.2", () => 0.1 + 0.2, () => 0.3, "result\n"],
  ["[0.1 + 0.2, 3.0]", () => [0.3, 3 + 4e-16], () => [0.3, 3.001], "[1]", { tolerance: 1e-12 }],
  ["[1000, 1.0 / 0]", () => [1000, Infinity], () => [1001, Infinity], "[0]", { tolerance: 0.1 }],
  ["1.0 / 0", () => Infinity, () => Number.MAX_VALUE, "result\n", { tolerance: 0.1 }],
  [
    'require "date"; DateTime.new(1970, 1, 1, 2, 0, 1.5r, "+02:00")',
    () => new Date(1500),
    () => new Date(1000),
    "result\n",
  ],
  ["[1, 1, true].tally", () => ({ 1: 2, true: 1 }), () => ({ 1: 1, true: 1 }), 'result["1"]'],
  ["{ user_id: 1 }", () => ({ userID: 1 }), () => ({ userID: 2 }), "result.userID"],
  [
    "[3, 2, 1, 0].map { |n| Secretive.new(n) }.sort.map(&:n)",
    () => [2, 0, 3, 1],
    () => [0, 2, 1, 3],
    "result[0]",
  ],
  ["raise Refused.new(404)", fail(new Refused(404)), fail(new Refused(500)), "error.code", EXACT],
  ["[Refused.new(404)]", () => [new Refused(404)], () => [new Refused(500)], "[0].code", EXACT],
  [
    "[].each.next",
    () => from([]).each().next(),
    fail(new StopIteration("", 1)),
    "error.result",
    EXACT,
  ],
  [
    "e = Enumerator.new { |y| y << 1 }; e.next; e.next",
    fail(new StopIteration()),
    () => 1,
    "StopIteration",
    EXACT,
  ],
  [
    "{}.fetch(:unit_price)",
    () => new Hash().fetch("unitPrice"),
    () => new Hash().fetch("price"),
    "error.key",
    EXACT,
  ],
  [
    'begin; [].first(-1); rescue => e; raise e.exception("bad row 3"); end',
    ...MESSAGES,
    "error.message",
    EXACT,
  ],
  [
    'begin; [].first(-1); rescue => e; raise e, "bad row 3"; end',
    ...MESSAGES,
    "error.message",
    EXACT,
  ],
  [
    'begin; raise ArgumentError, "bad row 3"; rescue => e; raise e.dup; end',
    ...MESSAGES,
    "error.message",
    EXACT,
  ],
  ['raise ArgumentError, "bad row 3", caller', ...MESSAGES, "error.message", EXACT],
  [
    'raise ArgumentError.new("bad row 3").tap { _1.set_backtrace([]) }',
    ...MESSAGES,
    "error.message",
    EXACT,
  ],
  [
    'require "time"; Time.parse("x")',
    fail(new ArgumentError("no time")),
    fail(new Error()),
    "raises Error",
    EXACT,
  ],
  ["[1]", () => List.of(1), () => written(List.of(1), -1), 'result["-1"]', EXACT],
  ["Stack.new", () => new Stack(), () => written(new Stack(), -1), 'result["-1"]', EXACT],
  ["[]", () => new Stack(), () => written(new Stack(), "top"), "result.top", EXACT],
  ["{}", () => new Hash(), () => written(new Hash(), "b"), "result.b", EXACT],
  ["Set[]", () => new Set(), () => written(new Set(), "b"), "result.b", EXACT],
  ["Time.at(0)", () => new Date(0), () => written(new Date(0), "b"), "result.b", EXACT],
  ["[nil, 9]", () => List.of(undefined, 9), () => written(List.of(), 1), "port: a hole", EXACT],
  ["{}", () => ({}), () => new URL("file:///"), "result\n"],
  ["{}", () => ({}), () => new Sealed(), "result\n"],
  ["Object.new", () => new Sealed(), () => new Hash(), "result\n"],
  ["[1] + 1", () => List.of(1).plus(1), assignToConst, "constant variable"],
  [
    '{ "memo" => 1, "b" => 1 }',
    () => ({ memo: 1, b: 1 }),
    () => ({ b: 1 }),
    "result.memo",
    { ignore: ["memo"] },
  ],
  [
    '{ "b" => 1 }',
    () => ({ b: 1 }),
    () => ({ b: 1, memo: 1 }),
    "result.memo",
    { ignore: ["memo"] },
  ],
  ["nil.each {}", loopOver(null), () => [], "The port gives []"],
  ["nil.sum", () => from(null).sum(), () => from(1).sum(), "got 1"],
  ["nil.upcase", () => NOTHING.toUpperCase(), loopOver(1), "is not iterable"],
  [
    'require "date"; Date.new(2020, 1, 2)',
    () => new Date("2020-01-02"),
    () => new Date("2020-01-02T01:00Z"),
    "result\n",
  ],
  ["2**60", () => 2 ** 60, () => 1152921504606847000n, "Ruby: 1152921504606846976"],
  [
    '"a" * 500 + "b" + "a" * 500',
    () => "b".padStart(501, "a").padEnd(1001, "a"),
    () => "a".repeat(1001),
    `offset 500 of the string\n  Ruby: ...${"a".repeat(30)}b${"a".repeat(29)}...\n`,
  ],
];

/** Ruby code and a port, of which one gives what cannot be compared, and how the TypeError says so. */
const UNREADABLE = [
  ["{ a: {} }", () => ({ a: Promise.resolve(1) }), /result\.a: .*is a promise/],
  ["Set[{}]", () => new Set([Promise.resolve(1)]), /is a promise/],
  ["{}", () => fromAsync([1]), /is async/],
  ["{}", () => new WeakMap(), /hides its state/],
  ["Queue.new", () => ({}), /Queue.*hidden in C/],
  ["Class.new(Queue) { def initialize = (@n = 1; super()) }.new", () => ({ n: 1 }), /hidden in C/],
  ['require "digest"; Digest::MD5.new', () => ({}), /MD5.*hidden in C/],
  ['require "stringio"; StringIO.new("a")', () => ["a"], /StringIO.*hidden in C/],
  ["[$stdout]", () => [[]], /IO.*hidden in C/],
  ["Random.new(1)", () => ({}), /hidden in C/],
  ["/\\Afoo\\z/", () => new RegExp("\\Afoo\\z"), /\\A means something else/],
  ["/a b/x", () => /a b/, /flag x means something else/],
  ["[/^a/]", () => [/^a/], /\^ means something else/],
  ["Float::NAN.to_i", () => nested(2000), /nested deeper/],
  [
    "{ a: 1 }",
    () => Object.defineProperty({}, "a", { get: fail(new Error("no")), enumerable: true }),
    /getter throws/,
  ],
];

/** Every kind of value that can cross, nested. `changed` has one thing altered, at `path`. */
function nestedValues() {
  const leaf = fc
    .oneof(
      fc.integer().map((n) => [n, n + 1]),
      fc.bigInt(-(2n ** 80n), 2n ** 80n).map((n) => [n, n + 1n]),
      fc.double().map((n) => [n, n === 0.5 ? 1.5 : 0.5]),
      fc.string({ unit: "grapheme" }).map((text) => [text, `${text}~`]),
      fc.constantFrom(
        [null, false],
        [true, false],
        [/a/i, /b/i],
        [Symbol.for("a"), Symbol.for("b")],
      ),
      fc.nat().map((n) => [new Date(n), new Date(n + 1)]),
      fc.nat().map((n) => [range(0, n), range(0, n, { excludeEnd: true })]),
    )
    .map(([value, changed]) => ({ value: () => value, changed: () => changed, path: "" }));
  const WRAPPERS = [
    [(inner, other) => [other, inner], "[1]"],
    [(inner, other) => List.of(inner, other), "[0]"],
    [(inner, other) => from([other, inner]), "[1]"],
    [(inner, other) => ({ first: other, unitPrice: inner }), ".unitPrice"],
    [
      (inner, other) =>
        new Map([
          [1, other],
          ["key", inner],
        ]),
      ".key",
    ],
    [(inner) => new Hash([[[1], inner]]), "[[1]]"],
    [(inner) => new Set(["first", [inner]]), "[1][0]"],
    [(inner) => new HashSet([[inner]]), "[0][0]"],
  ];
  return fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 4 }, leaf, tie("wrapped"), tie("wrapped")),
    wrapped: fc
      .tuple(fc.constantFrom(...WRAPPERS), tie("any"), tie("any"))
      .map(([[wrap, step], inner, other]) => ({
        value: () => wrap(inner.value(), other.value()),
        changed: () => wrap(inner.changed(), other.value()),
        path: step + inner.path,
      })),
  })).any;
}

function specsFor(options) {
  let ruby;
  beforeAll(async () => {
    const all = { ...options, loadPath: [LIB, join(LIB, "../config")], stableSort: true };
    ruby = await startRuby({ ...all, symbolizeKeys: true, snakeCaseKeys: true });
    ruby.eval('require "verdicts"; nil');
  });
  afterAll(() => ruby.stop());

  test.each(CASES.map((row) => [row[0], row]))("tells the ports of %s apart (%#)", (code, row) => {
    const [, right, wrong, report, given] = row;
    ruby.assertSame(code, {}, right, given);
    expect(() => ruby.assertSame(code, {}, wrong, given)).toThrow(report);
  });

  test.each(UNREADABLE)("cannot compare %s (%#)", (code, port, message) => {
    expect(attempt(() => ruby.assertSame(code, {}, port))).toMatchObject({
      name: "TypeError",
      message: expect.stringMatching(message),
    });
  });

  test("keeps a report readable for a long answer, an open Range and a cycle", () => {
    const reportOn = (code) => attempt(() => ruby.assertSame(code, {}, () => 1)).message;
    expect(reportOn("[*1..10_000]")).toMatch(/Ruby: \[1, 2, .{1,2000}\.\.\.\n/);
    expect(reportOn("(1..)")).toContain("Ruby: 1..\n");
    expect(reportOn("a = [1]; a << a")).toContain("Ruby: [1, ...]");
  });

  test("takes a snippet that does not parse for no error of the port's", () => {
    expect(() => ruby.assertSame("1 +", {}, () => JSON.parse("{"))).toThrow(/cannot parse/);
  });

  test("compares the locals after the call, under exact", () => {
    const check = (code, port, given) => {
      const a = List.of(2, 1);
      return attempt(() => ruby.assertSame(code, { a }, () => port(a), given))?.message;
    };
    expect(check("a.sort", (a) => a.sort(), EXACT)).toContain("First difference at a[0]");
    expect(check("a.sort!", (a) => a.toSorted(), EXACT)).toContain("local a differs");
    expect(check("a.pop; a.fetch(9)", (a) => a.fetch(9), EXACT)).toContain("at a[1]");
    expect([
      check("a.sort", (a) => a.sort()),
      check("a.sort", (a) => a.toSorted(), EXACT),
      check("a += [3]", (a) => a.plus([3]), EXACT),
    ]).toEqual([undefined, undefined, undefined]);
  });

  test("finds a write that has missed the contents of a local, and leaves a string alone", () => {
    const [a, h] = [List.of(1), new Hash()];
    expect(() =>
      ruby.assertSame("a[-1] = 1; nil", { a }, () => void written(a, -1), EXACT),
    ).toThrow('at a["-1"]');
    expect(() => ruby.assertSame("nil", { h }, () => void written(h, "b"), EXACT)).toThrow(
      "at h.b",
    );
    ruby.assertSame("s.downcase!", { s: "A", anchored: /^a/ }, () => "a", EXACT);
    expect(() => ruby.assertSame("a[0].downcase!", { a: ["A"] }, () => "a", EXACT)).toThrow(
      "at a[0]",
    );
  });

  test("fails if Ruby raises at all, under allowErrors: false", () => {
    ruby.assertSame("1", {}, () => 1, { allowErrors: false });
    expect(() =>
      ruby.assertSame('raise "no"', {}, fail(new Error("no")), { allowErrors: false }),
    ).toThrow(/allowErrors.*RuntimeError: no/s);
  });

  test.each([
    "/(?i)a/",
    "/\\h/",
    "/[[:alpha:]]/",
    "/[a[b]]/",
    "/[a&&b]/",
    "/a++/",
    "/a{,2}/",
    "/a{2}?/",
    "/\\p{L}/",
    "/a$/",
    "/(?>a)/",
    "/😀+/",
  ])("does not give %s back with another meaning", (code) => {
    expect(attempt(() => ruby.eval(code))).toMatchObject({
      name: "TypeError",
      message: expect.stringContaining("something else in JS"),
    });
  });

  test.each([/[^a$]\$\\A/, /(?<n>a)(?:b|c)+?(?<!d)\k<n>{2,}/i, /a\/[+]+/])(
    "gives %p back",
    (regExp) => {
      expect(ruby.eval("regexp", { regexp: regExp })).toEqual(regExp);
    },
  );

  test("leaves a handle, and the flags that Ruby never saw, out of the locals", () => {
    const queue = ruby.object("Queue.new");
    const locals = { queue, all: [queue], pattern: /a/g };
    expect(ruby.assertSame("(queue << 1).size", locals, () => 1, EXACT)).toBeUndefined();
    expect(() => ruby.assertSame("{}", {}, () => queue)).toThrow("port: #<Thread::Queue>");
  });

  test("reports the very path of one change, in the answer or in a local", () => {
    const messageOf = (box, port) =>
      attempt(() => ruby.assertSame("box[0]", { box }, port, EXACT))?.message;
    const property = fc.property(nestedValues(), ({ value, changed, path }) => {
      const box = [value()];
      expect(messageOf(box, value)).toBeUndefined();
      expect(messageOf(box, changed)).toContain(`First difference at result${path}\n`);
      const changeLocal = () => box.splice(0, 1, changed())[0];
      expect(messageOf(box, changeLocal)).toContain(`First difference at box[0]${path}\n`);
    });
    fc.assert(property, { seed: 26, numRuns: 150 });
  });

  test("passes keys in snake_case, but not those of a Map or those that are no names", () => {
    const value = [{ unitPrice: 1, userID: 2, "SKU-1": 3 }, new Map([["unitPrice", 1]])];
    expect(ruby.eval("value.flat_map(&:keys)", { value })).toEqual([
      "unit_price",
      "user_id",
      "SKU-1",
      "unitPrice",
    ]);
    expect(() => ruby.eval("x", { x: { aB: 1, a_b: 2 } })).toThrow("both become :a_b");
  });

  test("says how to end setup code", () => {
    expect(() => ruby.eval("Point = Struct.new(:x)")).toThrow("end the code with nil");
  });

  test("leaves a message that only looks like a path alone", () => {
    expect(attempt(() => ruby.eval('raise "no route /lib/users"')).message).toBe(
      "no route /lib/users",
    );
  });

  test("keeps the frame of its raise out of the program's backtraces", () => {
    const code = 'begin; raise "no"; rescue => error; error.backtrace[0][0, 13]; end';
    expect(ruby.assertSame(code, {}, () => "(ruby.eval):1", EXACT)).toBeUndefined();
  });

  test("has JSON and Set without a require", () => {
    expect(ruby.eval('[[1].to_json, JSON.parse("[2]"), [3].to_set]')).toEqual([
      "[1]",
      [2],
      new HashSet([3]),
    ]);
  });

  test("refuses an option of startRuby's for one call, and a tolerance of everything", () => {
    expect(() => ruby.assertSame("1", {}, () => 1, { timeout: 1 })).toThrow(/no option timeout/);
    expect(() => ruby.assertSame("1", {}, () => 1, { tolerance: 1 })).toThrow(/as tolerance/);
  });

  test.each([
    ["a string for a Float, whatever the tolerance", "1.5", "1.5", { tolerance: 0.1 }],
    [
      "a key that only the port has",
      "{ 1 => 2 }",
      new Map([
        [1, 2],
        [3, 4],
      ]),
      EXACT,
    ],
    ["a thenable for an empty Hash", "{ a: {} }", { a: Object.create({ then() {} }) }, {}],
  ])("does not pass %s", (_, code, answer, options) => {
    expect(() => ruby.assertSame(code, {}, () => answer, options)).toThrow(
      /differs|promise|await/i,
    );
  });

  test.each(["Array[1]", "Set[1]", "Hash[1, 2]"])(
    "reads what a subclass of %s holds, whatever its each says",
    (made) => {
      const subclass = made.replace(/^\w+/, "Class.new($&) { def each = 2.times { yield 9 } }");
      expect(ruby.eval(subclass)).toEqual(ruby.eval(made));
    },
  );

  test("is not misled by what the program redefines, and takes env and its own options", async () => {
    process.env.SET_LATE = "é";
    const env = { GIVEN: "1", LANG: undefined, LC_ALL: undefined, LC_CTYPE: undefined };
    using other = await startRuby({ ...options, env, stableSort: true, exact: true });
    delete process.env.SET_LATE;
    expect(other.eval('[ENV["SET_LATE"], ENV["GIVEN"], "é".inspect]')).toEqual(["é", "1", '"é"']);
    expect(() => other.assertSame("Set[1, 2]", {}, () => new Set([2, 1]))).toThrow("differs");
    other.assertSame("Set[1, 2]", {}, () => new Set([2, 1]), { exact: false });

    other.eval(`require "json"
      [Float, Integer, String, Symbol, Array, Hash, Struct, Time].each do |type|
        %i[to_json to_a to_h sum map map! flatten first pack store].each do |name|
          type.define_method(name) { |*| 7 }
        end
      end
      [Float, Integer, Symbol].each { |type| type.define_method(:to_s) { |*| "7" } }
      Time.define_method(:to_r) { 7 }
      def JSON.generate(*) = "7"
      def JSON.parse(*) = 7
      nil`);
    const value = [0.1 + 0.2, 2n ** 70n, "a", new Hash({ k: [1] }), new Date(5)];
    other.assertSame("[value, :b, Struct.new(:x).new(1)]", { value }, () => [value, "b", { x: 1 }]);
    other.assertSame("[3, 2, 1].min_by(2) { |n| n % 2 }", {}, () => [2, 3]);
  });
}

describe("on the WebAssembly Ruby", () => specsFor({}));

describeWithNativeRuby("on a native Ruby", "bundler", () => {
  specsFor({ command: ["ruby"] });

  test("leaves Bundler free to choose the version of json", async () => {
    const cwd = mkdtempSync(join(tmpdir(), "bundle-"));
    try {
      mkdirSync(join(cwd, "json/lib"), { recursive: true });
      writeFileSync(join(cwd, "json/lib/json.rb"), 'module JSON; VERSION = "0.1.0"; end');
      writeFileSync(join(cwd, "Gemfile"), 'gem "json", "0.1.0", path: "json"');
      execFileSync("ruby", ["-rbundler/setup", "-e", ""], { cwd });
      using ruby = await startRuby({ command: ["ruby"], cwd });
      expect(ruby.eval('require "bundler/setup"; require "json"; JSON::VERSION')).toBe("0.1.0");
    } finally {
      rmSync(cwd, { recursive: true });
    }
  });

  test("hears only from the first process, after a fork", async () => {
    using ruby = await startRuby({ command: ["ruby"] });
    const answers = [
      "if fork then sleep 0.1; :parent else exit end",
      "if fork then sleep 0.1; :parent else :child end",
      "(pid = fork) ? Process.wait2(pid)[1].exitstatus : exit(3)",
    ].map((code) => ruby.eval(code));
    expect([...answers, ruby.eval("1")]).toEqual(["parent", "parent", 3, 1]);
  });

  test("has a time zone from env, and reads env as UTF-8", async () => {
    using ruby = await startRuby({ command: ["ruby"], env: { TZ: "EST5", LC_ALL: "C", A: "é" } });
    expect(ruby.eval('[Time.at(0).hour, ENV["A"].size]')).toEqual([19, 1]);
  });

  test.each([
    [{ command: ["sh", "-c", 'exec ruby "$@" 3>&- 4>&-', "sh"] }, /descriptors 3 and 4/],
    [{ command: ["sh", "-c", "exec sleep 60", "sh"], timeout: 200 }, /timed out after 200 ms/],
    [{ command: ["ruby"], env: { PATH: "/no/such/folder" } }, /ENOENT/],
  ])("says why %j does not start", async (options, message) => {
    await expect(startRuby(options)).rejects.toThrow(message);
  });
});
