import {
  ALONE,
  equals,
  Hash,
  HashSet,
  List,
  Range,
  range,
  SEPARATOR,
  StopIteration,
  ZeroDivisionError,
} from "ruby-enumerable";
import { startRuby } from "ruby-enumerable/oracle";
import { attempt } from "../support/fixtures";

let ruby;
beforeAll(async () => {
  ruby = await startRuby();
}, 60_000);
afterAll(() => ruby.stop());

describe("the oracle", () => {
  test("is Ruby 4.0", () => {
    expect(ruby.eval("RUBY_VERSION")).toMatch(/^4\.0\./);
  });

  test.each([
    ["\"quoted\" 'twice'"],
    ["#{raise} #$x \\ \\n \n \0 \ufeff é 😀"],
    [NaN],
    [Infinity],
    [-Infinity],
    [-0],
    [0.1],
    [1e100],
    [2 ** 53 - 1],
    [2n ** 53n],
    [-(10n ** 40n)],
    [true],
    [false],
    [undefined],
    [new Date(1234)],
    [/a.b/is],
    [/a/],
  ])("takes %p there and back unchanged", (value) => {
    expect(ruby.eval("value", { value })).toEqual(value);
  });

  test("gives Ruby the classes that it would have itself", () => {
    const values = [1, 1.5, 1n, null, [], {}, new Map(), new Set(), range(1, 2), SEPARATOR, ALONE];
    expect(ruby.eval("values.map { it.class.name }.join(' ')", { values })).toBe(
      "Integer Float Integer NilClass Array Hash Hash Set Range Symbol Symbol",
    );
  });

  test("answers with this package's collections", () => {
    const answer = ruby.eval("[{ [1] => :a }, Set[1], 1...3, (1..), 1/4r]");
    expect([answer, ...answer].map(({ constructor }) => constructor)).toEqual([
      List,
      Hash,
      HashSet,
      Range,
      Range,
      Number,
    ]);
    expect(
      equals(answer, [
        new Hash([[[1], "a"]]),
        new Set([1]),
        range(1, 3, { excludeEnd: true }),
        range(1, null),
        0.25,
      ]),
    ).toBe(true);
    expect(ruby.eval("r.exclude_end?", { r: answer[2] })).toBe(true);
  });

  test("keeps shared and cyclic values", () => {
    const cycle = [1];
    cycle.push(cycle);
    const [same, back] = ruby.eval("[a.equal?(b), a]", { a: cycle, b: cycle });
    expect([same, back[1] === back]).toEqual([true, true]);
  });

  test("takes a value nested 1,000 deep there and back", () => {
    const deep = range(1, 1000).inject([], (inner) => [inner]);
    expect(equals(ruby.eval("deep", { deep }), deep)).toBe(true);
  });

  test("keeps methods between calls, and no locals", () => {
    ruby.eval("def twice(n) = n * 2; kept = 1", { given: 1 });
    expect(ruby.eval("[twice(2), defined?(kept), defined?(given), defined?(code)]")).toEqual([
      4,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([
    ["[].fetch(1)", "IndexError"],
    ["1 +", "SyntaxError"],
    ["exit", "SystemExit"],
    ["Object.new", "TypeError"],
    ['"\\xff"', "TypeError"],
  ])("throws for %s, and goes on working", (code, name) => {
    expect([attempt(() => ruby.eval(code)).name, ruby.eval("1")]).toEqual([name, 1]);
  });

  test("throws this package's own errors where it has them", () => {
    expect(() => ruby.eval("1 / 0")).toThrow(new ZeroDivisionError("divided by 0"));
    expect(attempt(() => ruby.eval("[].each.next"))).toBeInstanceOf(StopIteration);
  });

  test.each([[() => 1], [new (class Point {})()], [Symbol()], ["\ud800"], [new Date(NaN)]])(
    "refuses to pass %p",
    (value) => {
      expect(() => ruby.eval("value", { value })).toThrow(/only data can/);
    },
  );

  test("survives a collection while a fiber is under way", () => {
    const zipped =
      "Array.new(200) { (1..2).each.zip((5..).each.lazy.map { 'x' * 100_000 }).size }.sum";
    expect(ruby.eval(zipped)).toBe(400);
  });

  test("refuses wrong arguments", () => {
    expect(() => ruby.eval(1)).toThrow(/string of Ruby code/);
    expect(() => ruby.eval("1", [1])).toThrow(/local variables/);
    expect(attempt(() => ruby.eval("1", { "x; exit": 1 })).name).toBe("NameError");
  });

  async function startWithPeers(loadPeers) {
    let oracle;
    await jest.isolateModulesAsync(async () => {
      jest.doMock("../../lib/oracle/peers.cts", () => ({ loadPeers }));
      oracle = jest.requireActual("ruby-enumerable/oracle");
    });
    return oracle.startRuby();
  }

  test.each([
    ["MODULE_NOT_FOUND", /npm install .*@ruby\/wasm-wasi@\S+ @ruby\/4.0-wasm-wasi@/],
    ["EACCES", /^original$/],
  ])("reports %s from loading its peers", async (code, message) => {
    const fail = () => {
      throw Object.assign(new Error("original"), { code });
    };
    await expect(startWithPeers(fail)).rejects.toThrow(message);
  });
});

test("Ruby code can reach its own process, as the docs warn, which is not the caller's", () => {
  expect(ruby.eval('require "js"; JS.global[:process][:ppid].to_i')).toBe(process.pid);
});

test("the WebAssembly Ruby loads the gems that it ships, and sees no folder of this machine", () => {
  const gems =
    '%w[csv matrix ostruct minitest].each { require it }; [CSV.parse("a,b"), Matrix[[2]].det]';
  expect(ruby.eval(gems)).toEqual([[["a", "b"]], 2]);
  expect(
    ruby.eval("paths.select { File.exist?(it) }", { paths: [__dirname, "/etc", "/tmp"] }),
  ).toEqual([]);
});

test.each([
  [{ command: ["no-such-ruby"] }, /"no-such-ruby".*ENOENT/],
  [{ command: [process.execPath, "-e", "process.exit(3)"] }, /could not start Ruby.*exit status 3/],
  [{ loadPath: ["no/such/lib"] }, /no\/such\/lib of loadPath is missing/],
  [{ command: ["ruby"], cwd: "no/such/app" }, /no\/such\/app of cwd is missing/],
  [{ loadPath: "lib" }, /an array of folders as loadPath/],
  [{ command: [] }, /as command/],
  [{ timeout: 0 }, /as timeout/],
  [{ symboliseKeys: true }, /no option symboliseKeys/],
  [null, /object of options/],
])("startRuby(%j) says what is wrong", async (options, message) => {
  await expect(startRuby(options)).rejects.toThrow(message);
});
