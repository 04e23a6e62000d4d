import { PRELUDE } from "../support/lint-cases";
import { problemsOf, programOf, reportsOn } from "../support/linting";

// Uncommon code, at the edge of what a rule reports or can fix. Each case has at most one report.

jest.setTimeout(120_000);

const LEFT_ALONE = [
  'return Array.from("ba").sort()',
  "return [3, 1].slice().reverse()",
  "return [...(function* () { yield* h.keys() })()]",
  "return 0 === i % 2",
  "for (;;) return 1",
  "if (i < 1) { return 0 } return array[i - 1]",
  "if (words.length > 0 && i >= 2) return array[i - 2]",
  "if (0 !== i) return array[i - 1]",
  "const down = (from: number, to: number) => range(to, from); return down(3, 1)",
  "const each = (f: () => number) => f(); return each(() => { return 1 })",
  "const rows = { each: (f: () => number) => f() }; return rows.each(() => { return 1 })",
  "return -1 === a.findIndex((n) => n > 7)",
  "return pairs.map((x, y) => { const [first] = x; return first })",
];

const ONLY_REPORTED = [
  "return List.of(() => 1)[-1]()",
  "return new (List.of(Date))[-1]()",
  "return new (List.of({ Date }))[-1].Date()",
  "return (a as List<number> | string[])[-1]",
  "return array[i - 1]?.toFixed()",
  "return array[i - 1] === undefined",
  "if (i >= 1) return array[i - 2] === undefined",
  "if (maybe) return array[i - 1] === undefined",
  "if (words.length > 0) return array[i - 1] === undefined",
  "return /a{,2}/",
  "const mixed = List.of<string | number>(1); return (mixed[-1] = 'x').length",
  "return a.filter((n) => n % 2 === 0 ? 0 : 1)",
  "return a.filter((n) => n - 1, a)",
  "return a.slice(1, nothing)",
  "const two: [number, number] = [10, 9]; const same: typeof two = two.sort(); return same",
  "return grid.join(words.at(5))",
  "return a.reduce((x, y, at, all) => x + y + all.length)",
  "return a === maybe",
  "return `${a as List<number> | string}`",
  "h.forEach((key, value) => [key, value], a)",
  "new Hash({ k: [1, 2] }).forEach(([key, value]) => key + value)",
  'return new Hash<string, number | boolean | undefined>().getOrInsert("k", 1)',
  "return (i as any) / 2",
  "let at = 0; array[at++] /= 2",
  "return grid.indexOf([], 1)",
  "return new Array(2)[0].length",
  "const gone = s.delete(1); return gone ? [gone] : []",
  "return pairs.map((x: unknown = 0, y) => [x, y])",
];

const FIXED = [
  ["return zero || i > 0 || false", "(zero ?? (i > 0)) || false"],
  ["return `${undefined}`", '`${""}`'],
  ["return (none.pop(), i) / 2", "div((none.pop(), i), 2)"],
  ["return List.of('a').fill('x', 0, 1)", "fill(0, 1, () => 'x')"],
  ["return a[-1] ?? 0", "a.at(-1) ?? 0"],
  ["return a[-1]?.toFixed()", "a.at(-1)"],
  ["return a[nothing ?? i - 1]", "a.at(nothing ?? i - 1)"],
  ["return (a as List<number> & { id?: 1 }).join()", '.join("")'],
  ["new Hash({ k: [1, 2] }).forEach(([, value]) => console.log(value))", ".each(([, value])"],
];

const moduleOf = (body) => `${PRELUDE}export function run(): unknown {\n${body};\nreturn;\n}`;
const resultsOf = (body) => reportsOn(linted, moduleOf(body)).map(({ results }) => results);

let linted;
beforeAll(() => {
  linted = programOf(
    [...LEFT_ALONE, ...ONLY_REPORTED, ...FIXED.map(([body]) => body)].map(moduleOf),
  );
});

test("each case compiles", () => {
  expect([...linted.files.keys()].flatMap((code) => problemsOf(linted, code))).toEqual([]);
});

test.each(LEFT_ALONE)("nothing reports %s", (body) => {
  expect(resultsOf(body)).toEqual([]);
});

test.each(ONLY_REPORTED)("%s is reported with no suggestion", (body) => {
  expect(resultsOf(body)).toEqual([[]]);
});

test.each(FIXED)("%s gets %s", (body, fix) => {
  expect(resultsOf(body)).toEqual([[expect.stringContaining(fix)]]);
});

test("those suggestions compile", () => {
  const results = FIXED.flatMap(([body]) => resultsOf(body).flat());
  const fixed = programOf(results);
  expect(results.flatMap((code) => problemsOf(fixed, code))).toEqual([]);
});
