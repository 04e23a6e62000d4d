import { spawnSync } from "node:child_process";
import { Hash, HashSet, List, range } from "ruby-enumerable";
import { equalityTester } from "ruby-enumerable/conformance";

// Runs runners/cases.cjs under each real runner, on the built package.

const FOLDER = "runners";
const JEST_CONFIG = { roots: [FOLDER], testMatch: ["**/jest.test.cjs"], transform: {} };

describe.each([
  ["Jest", ["../node_modules/jest/bin/jest.js", "--config", JSON.stringify(JEST_CONFIG)]],
  ["Vitest", ["node_modules/vitest/vitest.mjs", "run", `${FOLDER}/vitest.test.mjs`]],
])("under %s", (_, [script, ...args]) => {
  let output;
  beforeAll(() => {
    const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
    const options = { cwd: __dirname, env, encoding: "utf8", timeout: 100_000 };
    const { stdout, stderr } = spawnSync(process.execPath, [script, ...args], options);
    output = stdout + stderr;
  }, 120_000);

  test("only the tests that are meant to fail do", () => {
    expect(output).toMatch(/24 failed(,| \|) 6 passed/);
    expect(output).not.toMatch(/(●|FAIL).*(›|>) (?!diff: |with(out)? the tester)/);
  });

  test("each of them shows a diff", () => {
    const reports = output
      .split(/^.*(?:●|FAIL).*diff: .*\n/m)
      .slice(1)
      .filter(Boolean);
    expect(reports.length).toBeGreaterThanOrEqual(12);
    for (const report of reports) expect(report).toMatch(/^ *- .*wanted.*\n *\+ .*found/m);
  });
});

describe("equalityTester", () => {
  beforeAll(() => expect.addEqualityTesters([equalityTester]));

  test("settles Ranges, and our collections against plain ones", () => {
    expect(range(1, null)).toEqual(range(1, Infinity));
    expect([new Hash([[1, List.of(2)]]), new Set([1])]).toStrictEqual([
      new Map([[1, [2]]]),
      new HashSet([1]),
    ]);
    expect(new HashSet([1])).not.toEqual(new Set([2]));
  });

  test.each([
    [1, 1],
    [[1], [1]],
    [List.of(1), List.of(1)],
    [List.of(1), new (class Row extends Array {})()],
    [range(1, 2), [1, 2]],
  ])("leaves %p against %p to the runner", (left, right) => {
    expect(equalityTester.call({ equals: () => true }, left, right)).toBeUndefined();
  });
});
