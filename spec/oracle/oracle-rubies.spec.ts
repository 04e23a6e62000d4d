import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  ArgumentError,
  Enumerator,
  from,
  Hash,
  HashSet,
  IndexError,
  inspect,
  KeyError,
  List,
  range,
  SEPARATOR,
} from "ruby-enumerable";
import { startRuby } from "ruby-enumerable/oracle";
import { attempt, bag, boom, naturals } from "../support/fixtures";
import { describeWithNativeRuby } from "../support/native-ruby";

// One table of specs, for the WebAssembly Ruby and for a native one.

jest.setTimeout(60_000);

const ROOT = join(__dirname, "../..");
const LEGACY = join(__dirname, "../support/legacy");

class Line {
  constructor(lineNumber, parent = undefined) {
    Object.assign(this, { lineNumber, parent });
  }
}
class PrivateLine {
  #number = 1;
  get lineNumber() {
    return this.#number;
  }
}
class SoldOut extends Error {}

const fail = (error) => () => {
  throw error;
};
const cyclic = (first) => {
  const array = [first];
  return array.push(array) && array;
};

/** A value, and a test that Ruby's `value` has to pass. */
const GOING_IN = [
  [[null, undefined, true, false], "value == [nil, nil, true, false]"],
  [[1, 2n ** 70n, 1.5, 2 ** 53, 1e-7], "value.eql?([1, 2**70, 1.5, 2.0**53, 1e-7])"],
  [[NaN, -Infinity, -0], "value.map(&:to_s) == %w[NaN -Infinity -0.0]"],
  ["é\n\u2028😀#{x}", 'value == "é\\n\\u2028😀\\#{x}" && !value.frozen?'],
  [[Symbol.for("a"), SEPARATOR], "value == [:a, :_separator]"],
  [{ a: { b: 1 } }, "value == { a: { b: 1 } }"],
  [{ limit: 2 }, "->(limit:) { limit }.(**value) == 2"],
  [new Map([["a", { b: 1 }]]), 'value == { "a" => { b: 1 } }'],
  [new Hash([[[1], 2]]), "value[[1]] == 2"],
  [new HashSet([[1]]), "value == Set[[1]]"],
  [[range(1, null), range("a", "c", { excludeEnd: true })], 'value == [(1..), "a"..."c"]'],
  [[new Date(1500), /a.b/is], "value == [Time.at(1.5), /a.b/mi]"],
  [[from([1]), bag(2), range(1, null).lazy().take(1)], "value == [[1], [2], [1]]"],
  [cyclic(1), "value[1].equal?(value)"],
];

/** Ruby code, and its value here as `inspect` writes it. */
const COMING_BACK = [
  [
    "[nil, true, 2**53, -2**53 + 1, 1.5, 1/4r, -1.0 / 0]",
    "[nil, true, 9007199254740992, -9007199254740991, 1.5, 0.25, -Infinity]",
  ],
  ['[:a, "é", "é".b, "é".encode("ISO-8859-1")]', '["a", "é", "é", "é"]'],
  ["{ [1] => Set[1...2] }", "{[1] => Set[1...2]}"],
  ["[Time.at(1.5), /a/i]", "[1970-01-01 00:00:01.5 UTC, /a/i]"],
  ["Shop::Point.new(1, [2])", '{"x_pos" => 1, "y_pos" => [2]}'],
  ['require "ostruct"; OpenStruct.new(a: 1)', '{"a" => 1}'],
  ["(defined?(Data) ? Data.define(:a) : Struct.new(:a)).new(1)", '{"a" => 1}'],
  [
    "[[1, 2].each_slice(1), (1..).lazy.map { |n| -n }.take_while { |n| n > -3 }]",
    "[[[1], [2]], [-1, -2]]",
  ],
  ['require "date"; Date.new(2024, 2, 29)', '"2024-02-29"'],
  ["{}.compare_by_identity.tap { |h| h[[1]] = 1; h[[1]] = 2 }", "{[1] => 1, [1] => 2}"],
  ["[1].tap { |a| a << a }", "[1, [...]]"],
  ["return 1; 2", "1"],
  ["module Zero; refine(Integer) { def zero = 0 }; end; using Zero; 1.zero", "0"],
  ["RATES", '{"vat" => 20}'],
];

/** Ruby code, a port that agrees, one that differs, and what the report says of that. */
const COMPARED = [
  [
    "[1, [2.5, nil]]",
    () => [1n, List.of(2.5, null)],
    () => [1, [2.5, false]],
    "result[1][1]\n  Ruby: nil\n  port: false",
  ],
  ["[1, 2]", () => from([1, 2]), () => [1], "result[1]\n  Ruby: 2\n  port: nothing"],
  ["2**53 + 1", () => 2n ** 53n + 1n, () => 2 ** 53, "result\n"],
  ["Time.at(60)", () => "1970-01-01T00:01:00Z", () => "1970-01-01T00:02:00Z", "result\n"],
  ["[IndexError.new]", () => [new IndexError()], () => [new TypeError()], "result[0]\n"],
  ["[KeyError.new]", () => [new KeyError()], () => ["KeyError"], "result[0]\n"],
  ["/a/", () => /a/, () => /b/, "result\n"],
  ['"a" * 5000', () => "a".repeat(5000), () => "b", 'aaa...\n  port: "b"'],
  ["[:a_b]", () => [Symbol.for("a_b")], () => ["aB"], 'Ruby: "a_b"'],
  [
    '{ "a" => 1, "b" => 2 }',
    () => ({ b: 2, a: 1 }),
    () => new Hash({ b: 2, a: 1 }),
    'result.keys[0]\n  Ruby: "a"\n  port: "b"',
  ],
  ["{ [1] => 2 }", () => new Map([[[1], 2]]), () => new Map([[[1], 3]]), "result[[1]]"],
  ["{ 1 => nil }", () => new Hash([[1, null]]), () => new Hash(), "result.keys[0]"],
  [
    "{ line_number: 1 }",
    () => new Hash({ lineNumber: 1 }),
    () => ({ lineNumber: 2 }),
    "result.lineNumber",
  ],
  [
    '{ "line_number" => 1 }',
    () => ({ line_number: 1 }),
    () => ({ lineNumber: 1 }),
    "result.line_number",
  ],
  ["{ a: nil }", () => ({ a: undefined }), () => ({}), "port: nothing"],
  [
    "Shop::Point.new(1, 2)",
    () => ({ xPos: 1, y_pos: 2 }),
    () => ({ xPos: 1, yPos: 2, z: 3 }),
    "result.z\n  Ruby: nothing",
  ],
  [
    "Shop::Line.new(1, Shop::Line.new(2))",
    () => new Line(1, new Line(2)),
    () => new Line(1, new Line(3)),
    "result.parent.lineNumber",
  ],
  ["Shop::Line.new(1)", () => new PrivateLine(), () => new SoldOut(), "result\n"],
  ["Shop::Shelf.new(1, 2)", () => bag(1, 2), () => bag(2, 1), "result[0]"],
  [
    "Set[1, Shop::Line.new(1)]",
    () => new Set([new Line(1), 1]),
    () => new Set([1, new Line(2)]),
    "(a member)",
  ],
  ["Set[1]", () => new HashSet([1]), () => new Set([1, 2]), "port: 2"],
  ["Set[1]", () => new Set([1]), () => [1], "port: [1]"],
  ["1...3", () => range(1, 3, { excludeEnd: true }), () => range(1, 3), "port: 1..3"],
  [
    "[1].each",
    () =>
      new Enumerator(function* () {
        yield 1;
      }),
    () => from([1]).lazy().map(boom),
    "The port raises Error: boom",
  ],
  ["[1].tap { |a| a << a }", () => cyclic(1), () => [1, cyclic(2)], "result[1][0]"],
  [
    "[1].first(-1)",
    () => from([1]).first(-1),
    fail(new TypeError("no")),
    "The port raises TypeError: no",
  ],
  ['raise "no"', boom, fail(new SoldOut("no")), "Ruby raises RuntimeError: no"],
  ["Shop::Line.refuse", fail(new SoldOut()), boom, "line.rb:12"],
  ["Shop::Line.refuse", fail(new SoldOut()), () => 1, "The port gives 1"],
  ["1", () => 1, fail("text"), 'Ruby gives 1\nThe port throws "text"'],
  [
    "Enumerator.new { raise ArgumentError }",
    fail(new ArgumentError()),
    () => [],
    "Ruby raises ArgumentError",
  ],
];

const TIES = "%w[a b c d e f g h i j k l m n o p q r s t].then { |all| all + all.map(&:upcase) }";

/** A zombie has ended, though nobody has collected it. */
function isRunning(pid) {
  const state = attempt(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  return typeof state === "string"
    ? !/\) Z /.test(state)
    : attempt(() => process.kill(pid, 0)) === true;
}

async function expectToEnd(pid) {
  for (let tries = 0; tries < 200 && isRunning(pid); tries++) await sleep(25);
  expect(isRunning(pid)).toBe(false);
}

function specsFor(options, { pid, crash }) {
  let ruby;
  beforeAll(async () => {
    const loadPath = [join(LEGACY, "lib"), join(LEGACY, "lib/shop"), join(LEGACY, "config")];
    ruby = await startRuby({ ...options, loadPath, symbolizeKeys: true, stableSort: true });
    ruby.eval('require "shop"');
  });
  afterAll(() => ruby.stop());

  test.each(GOING_IN.map(([value, code]) => [code, value]))(
    "gets a value for which %s",
    (code, value) => {
      expect(ruby.eval(code, { value })).toBe(true);
    },
  );

  test.each(COMING_BACK)("gives back %s", (code, expected) => {
    expect(inspect(ruby.eval(code))).toBe(expected);
  });

  test("gives a Struct as a plain object, and an Enumerator as a List", () => {
    expect(ruby.eval("[Shop::Point.new, [].each]").map(({ constructor }) => constructor)).toEqual([
      Object,
      List,
    ]);
  });

  test.each([
    ['{ a: 1, "a" => 2 }', {}, /both become "a"/],
    ["Set[1, 1.0]", {}, /both become 1/],
    ["value", { value: { a: 1, [Symbol.for("a")]: 2 } }, /both become :a/],
    ["value", { value: new Set([[1], [1]]) }, /both become \[1\]/],
    ["value", { value: from([1]).toA().cycle() }, /endless/],
    ["value", { value: Symbol("a") }, /Symbol\.for/],
    ["[1].cycle", {}, /endless/],
    ["Shop::Line.new(1)", {}, /ruby\.object/],
    ["BasicObject.new", {}, /cannot come back/],
  ])("refuses what would be lost in %s (%#)", (code, locals, message) => {
    expect(attempt(() => ruby.eval(code, locals))).toMatchObject({
      name: "TypeError",
      message: expect.stringMatching(message),
    });
  });

  test("names the user's own files and lines in an exception", () => {
    const error = attempt(() => ruby.eval("\nShop::Line.refuse"));
    const place = `${join(LEGACY, "lib/shop/line.rb")}:12:in `;
    expect([error.name, error.message]).toEqual(["Shop::SoldOut", "none left"]);
    expect(error.backtrace).toEqual([
      expect.stringContaining(place),
      expect.stringContaining("(ruby.eval):2:"),
    ]);
    expect(error.stack).toContain(`    at ${place}`);
    expect(error.stack).toContain(__filename);
  });

  test("keeps a value behind a handle, at any depth, until that is disposed of", () => {
    const shelf = ruby.object("Shop::Shelf.new(first)", { first: 1 });
    ruby.eval("all[0][:shelf].add(2); nil", { all: [{ shelf }] });
    ruby.assertSame("shelf.add(3)", { shelf }, () => [1, 2, 3]);
    expect(() => ruby.assertSame("shelf.count", { shelf }, () => 0)).toThrow(
      "shelf = #<Shop::Shelf>",
    );
    shelf[Symbol.dispose]();
    expect(() => ruby.eval("shelf", { shelf })).toThrow(/disposed of/);
    expect(() => ruby.object("1 / 0")).toThrow("divided by 0");
  });

  test.each([
    ["all.sort_by { |s| s.ord % 3 }", (all, key) => all.sortBy(key)],
    ["all.dup.sort_by! { |s| s.ord % 3 }", (all, key) => all.sortBy(key)],
    ["all.sort_by.with_index { |s, _| s.ord % 3 }", (all, key) => all.sortBy(key)],
    ["all.sort { |a, b| a.ord % 3 - b.ord % 3 }", (all, key) => all.sortBy(key)],
    ["all.dup.sort! { |a, b| a.ord % 3 <=> b.ord % 3 }", (all, key) => all.sortBy(key)],
    ["all.to_set.sort { |a, b| a.ord % 3 <=> b.ord % 3 }", (all, key) => all.sortBy(key)],
    ["all.min_by(9) { |s| s.ord % 3 }", (all, key) => all.minBy(9, key)],
    ["all.each.max_by(9) { |s| s.ord % 3 }", (all, key) => all.maxBy(9, key)],
    ["all.min(9) { |a, b| a.ord % 3 <=> b.ord % 3 }", (all, key) => all.minBy(9, key)],
    ["all.each.max(9) { |a, b| a.ord % 3 <=> b.ord % 3 }", (all, key) => all.maxBy(9, key)],
    ["all.tally.max_by(3) { |_, n| n }", (all) => all.tally().first(3)],
    ["[all.max, all.min(0), all.max_by(&:size)]", () => ["t", [], "a"]],
    ["[1, nil].sort", () => from([1, null]).sort()],
  ])("breaks ties as the package does in %s", (code, port) => {
    const all = ruby.eval(TIES);
    expect(
      ruby.assertSame(code, { all }, () => port(all, (text) => text.charCodeAt(0) % 3)),
    ).toBeUndefined();
  });

  test.each(COMPARED)(
    "assertSame tells a right port of %s from a wrong one (%#)",
    (code, right, wrong, report) => {
      ruby.assertSame(code, {}, right);
      expect(() => ruby.assertSame(code, {}, wrong)).toThrow(report);
    },
  );

  test("assertSame gives Ruby, and shows, the locals as they were before the port ran", () => {
    const rows = [{ n: 1 }];
    ruby.assertSame("rows.pop", { rows }, () => rows.pop());
    rows.push({ n: 2 });
    expect(() => ruby.assertSame("rows.size", { rows }, () => rows.push(0))).toThrow(
      "The port differs from Ruby's rows.size\n  rows = [{:n => 2}]\nFirst difference at result\n  Ruby: 1\n  port: 2",
    );
  });

  test("assertSame gives a promise for an async port", async () => {
    await expect(ruby.assertSame("1", {}, async () => 1)).resolves.toBeUndefined();
    await expect(ruby.assertSame('raise "no"', {}, async () => boom())).resolves.toBeUndefined();
    await expect(ruby.assertSame("1", {}, () => sleep(1, 2))).rejects.toThrow("port: 2");
  });

  test("assertSame takes no value that cannot cross for an error of either side", () => {
    expect(() => ruby.assertSame("proc {}", {}, fail(new TypeError()))).toThrow(/cannot come back/);
    expect(() => ruby.assertSame("1 + nil", {}, () => range(1, null).lazy())).toThrow(/is endless/);
    expect(() => ruby.assertSame("1", {}, naturals)).toThrow(/is endless/);
    expect(() => ruby.assertSame("1", {}, () => new Set(["a", Symbol.for("a")]))).toThrow(
      /become one/,
    );
    expect(() => ruby.assertSame("1", {}, 1)).toThrow(/runs the port/);
  });

  test.each([
    ["a crash", (doomed) => doomed.eval(crash), /has crashed/],
    ["a timeout", (doomed) => doomed.eval("loop {}"), /timed out after 1500 ms/],
    [
      "a stop",
      (doomed) => (doomed.stop(), doomed[Symbol.dispose](), doomed.eval("1")),
      /has been stopped/,
    ],
  ])(
    "%s is an error of that call and each later one, and ends the child",
    async (_, doom, message) => {
      const doomed = await startRuby({ ...options, timeout: 1500 });
      const child = doomed.eval(pid);
      expect(doomed.eval("x.keys.map(&:class).join", { x: { a: 1 } })).toBe("String");
      expect(() => ruby.eval("x", { x: doomed.object("1") })).toThrow(/another Ruby/);
      expect(() => doom(doomed)).toThrow(message);
      expect(() => doomed.eval("1")).toThrow(message);
      await expectToEnd(child);
    },
  );

  const scriptFor = (code) => [
    "-e",
    `require("ruby-enumerable/oracle").startRuby(${JSON.stringify(options)}).then((ruby) => ruby.eval(${JSON.stringify(code)}))`,
  ];

  test("prints to Node's output, reads no input, and neither keeps Node alive nor outlives it", async () => {
    const code = `puts((${pid})); print $stdin.read.inspect; warn "three"`;
    const given = { cwd: ROOT, encoding: "utf8", input: "for Node", timeout: 30_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, scriptFor(code), given);
    expect([status, stdout, stderr]).toEqual([0, expect.stringMatching(/^\d+\n""$/), "three\n"]);
    await expectToEnd(parseInt(stdout));
  });

  test("does not outlive a Node that is killed while it is busy", async () => {
    const node = spawn(process.execPath, scriptFor(`puts((${pid})); loop {}`), { cwd: ROOT });
    const child = parseInt(await once(node.stdout, "data"));
    expect(isRunning(child)).toBe(true);
    node.kill("SIGKILL");
    await expectToEnd(child);
  });
}

describe("the WebAssembly Ruby", () => {
  specsFor(
    {},
    {
      pid: 'require "js"; JS.global[:process][:pid].to_i',
      crash: 'JS.global[:process].kill(JS.global[:process][:pid], "SIGSEGV")',
    },
  );
});

describeWithNativeRuby("the oracle on a native Ruby", "bigdecimal", () => {
  specsFor(
    { command: ["ruby"] },
    { pid: "Process.pid", crash: "Process.kill(:KILL, Process.pid); sleep" },
  );

  test("runs in cwd, behind a wrapper", async () => {
    using ruby = await startRuby({
      command: ["env", "MARK=1", "ruby"],
      cwd: LEGACY,
      loadPath: ["lib"],
    });
    expect(ruby.eval('require "shop"; [Dir.pwd, ENV["MARK"], ARGV]')).toEqual([LEGACY, "1", []]);
  });
});
