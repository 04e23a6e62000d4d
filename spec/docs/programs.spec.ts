import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { inspect } from "ruby-enumerable";
import { assertEnumerable } from "ruby-enumerable/conformance";
import { startRuby } from "ruby-enumerable/oracle";
import { LockFile } from "../../examples/lock-file";
import { SortedSet } from "../../examples/sorted-set";

// The programs in examples/, run on the built package.

const ROOT = join(__dirname, "../..");
const run = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", ...args], { cwd: ROOT, encoding: "utf8" });

describe("the lock report", () => {
  const folder = mkdtempSync(join(tmpdir(), "lock-report-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  function reportOn(content) {
    const path = join(folder, "lock.json");
    rmSync(path, { force: true });
    if (content !== undefined) writeFileSync(path, content);
    return run("examples/lock-report.ts", path);
  }

  const LOCK = JSON.stringify({
    lockfileVersion: 3,
    packages: {
      "": { dependencies: { a: "*" } },
      "node_modules/a": { version: "0.1.0", license: "MIT", dependencies: { "@s/b": "*" } },
      "node_modules/a/node_modules/@s/b": { version: "2.0.0" },
      "node_modules/workspace": { link: true },
    },
  });
  const ANSWERS = [
    "2",
    "1",
    '["a", "@s/b"]',
    "1",
    "nil",
    '[["MIT", 1], ["not stated", 1]]',
    "[]",
    '[["0.1.0", "2.0.0"]]',
    '["1. a", "2. @s/b"]',
    '["a@0.1.0"]',
  ];
  const answersIn = ({ stdout }) => stdout.match(/(?<=^\/\/ => ).*/gm);

  test("prints each expression beside what it gives on the project's own lock file", () => {
    const lock = LockFile.read(join(ROOT, "package-lock.json"));
    const steps = [
      ...run("examples/lock-report.ts").stdout.matchAll(/^(lock.*?)\n\/\/ => ([^\n]*)/gms),
    ];
    expect(steps).toHaveLength(ANSWERS.length);
    expect(steps.map(([, code]) => inspect(runInNewContext(code, { lock })))).toEqual(
      steps.map(([, , answer]) => answer),
    );
  });

  test.each([
    ["UTF-8", LOCK],
    ["UTF-16 with a byte-order mark", Buffer.from(`\ufeff${LOCK}`, "utf16le")],
  ])("reads a given file in %s", (_, content) => {
    expect(answersIn(reportOn(content))).toEqual(ANSWERS);
  });

  test("reads the nested first version of the format", () => {
    const lock = {
      lockfileVersion: 1,
      dependencies: { a: { requires: { b: "*" }, dependencies: { b: {} } } },
    };
    expect(answersIn(reportOn(JSON.stringify(lock))).slice(0, 2)).toEqual(["2", "1"]);
  });

  test.each([
    ["missing", undefined, /no such file/],
    ["no JSON", "{\n oops\n", /JSON/],
    ["other JSON", "[]", /not an npm lock file/],
    [
      "broken inside",
      '{ "lockfileVersion": 3, "packages": { "node_modules/a": null } }',
      /"node_modules\/a" is not an object/,
    ],
  ])("gives one line for a file that is %s", (_, content, reason) => {
    const { status, stdout, stderr } = reportOn(content);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/^Cannot read .*\n$/);
    expect(stderr).toMatch(reason);
  });
});

test("the domain classes add up and sort", () => {
  expect(run("examples/domain-classes.ts").stdout).toBe(`Longest name: Grace
Levels: {0 => ["Ada"], 1 => ["Grace", "Matz"], 2 => ["Lin"]}
Total: $96.00
Cheapest first: glue, nails, saw, plane
Price points: {$18.50 => 1, $4.25 => 2, $69.00 => 1}
Capped: [$18.50, $4.25, $4.25, $20.00]
`);
});

test.each([
  ["sales-report/report", "Milestones"],
  ["route-planner/planner", "Shortest tour"],
])(
  "the port of %s prints what the Ruby program does",
  async (path, heading) => {
    const ruby = await startRuby();
    const program = readFileSync(join(ROOT, `examples/${path}.rb`), "utf8");
    const printed = ruby.eval(
      'require "stringio"; $stdout = StringIO.new; eval(program); $stdout.string',
      { program },
    );
    expect(printed).toContain(heading);
    expect(run(`examples/${path}.ts`).stdout).toBe(printed);
  },
  60_000,
);

describe("the port of the league", () => {
  test("agrees with its Ruby", () => {
    expect(run("--test-reporter=tap", "examples/league/league.test.ts").stdout).toMatch(
      /# pass 2\n# fail 0/,
    );
  }, 60_000);

  test("with JS's % planted in it, is reported by the smallest input and the place", () => {
    // Inside the project, where its imports resolve.
    const copy = mkdtempSync(join(ROOT, "examples/planted-"));
    try {
      cpSync(join(ROOT, "examples/league"), copy, { recursive: true });
      const path = join(copy, "schedule.ts");
      const [right, wrong] = [
        "circle.at(modulo(at - round, circle.size))",
        "circle[(at - round) % circle.size]",
      ];
      writeFileSync(path, readFileSync(path, "utf8").replace(right, wrong));
      const { stdout } = run("--test-reporter=spec", join(copy, "league.test.ts"));
      expect(stdout.replace(/\s+/g, " ")).toContain(
        'teams = ["Ash", "Birch", "Cedar"] round = 3 First difference at result[0] Ruby: ["Birch", "Cedar"] port: nothing',
      );
    } finally {
      rmSync(copy, { recursive: true });
    }
  }, 60_000);
});

describe("the conformance kit passes SortedSet", () => {
  test("under Jest", () => {
    expect(() => assertEnumerable(() => new SortedSet([5, 1, 9]))).not.toThrow();
  });

  test("under node:test", () => {
    expect(run("--test-reporter=tap", "examples/sorted-set.test.ts").stdout).toMatch(
      /# pass 1\n# fail 0/,
    );
  });
});

test("the paged API is read no further than the answer needs", () => {
  expect(run("examples/paged-api.ts").stdout).toBe(
    "  fetching page 1\n  fetching page 2\nThe first two large orders: [5, 8]\n",
  );
});
