import { PRELUDE } from "../support/lint-cases";
import { answerOf, problemsOf, programOf, reportsOn } from "../support/linting";

// The suggestions, applied to code that is right as it stands.

jest.setTimeout(300_000);

/** By type, expressions that some rule reports. */
const EXPRESSIONS = {
  number: [
    "a[-1]",
    "array[i - 1]",
    "(a[-1] = 2)",
    "i / 2",
    "i % 2",
    "a.findIndex((n) => n > 1)",
    "grid.indexOf([])",
    "a.reduce((x, y) => x + y)",
    "a.push(4)",
    "zero || 5",
    'nils.getOrInsert("k", 1)!',
  ],
  boolean: [
    "!zero",
    "a === none",
    "a !== none",
    "s <= t",
    "s.delete(1)",
    'h.delete("x")',
    "[[1]].includes([1])",
  ],
  string: [
    "`${a}`",
    "`${nothing}`",
    "String(h)",
    "String(nothing)",
    '"a" + nothing',
    '"a,b".split(",")[0]',
    "from(words).grep(/^a/)[0]",
    "a.join()",
    "grid.join()",
    "(a as List<number>).toString()",
  ],
  "number[]": [
    "a.sort()",
    "array.sort()",
    "array.reverse()",
    "a.concat([1])",
    "a.slice(1)",
    "array.slice(1, 2)",
    "a.fill(0, 1, 2)",
    "array.filter((n) => n - 9)",
    "new List(2, 0)",
    "new Array<number>(2)",
    "[...h.values()]",
    "List.of([[1]]).flat()[0]",
    "pairs.map((x, y) => y)",
  ],
};

/** Where an expression `$` of the type `T` may stand. */
const POSITIONS = [
  "return $",
  "const x: T = $; return x",
  "const x = $; return take(x)",
  "let x = $; x = other; return x",
  "const f = () => $; return take(f())",
  "function f() { return $ } return [f].map((g) => take(g()))",
  "const f = (): T => $; return f()",
  "const o = { p: $ }; return take(o.p)",
  "const all = [$]; all.push(other); return take(all[0])",
  "return List.of(0).map(() => $).map(take)",
  "const f = (x = $) => take(x); return f()",
  "class C { p = $ } return take(new C().p)",
  "return ($).toString()",
  "return take(i < 0 ? $ : other)",
  "return take((none.pop(), $))",
  "return typeof ($)",
  "const before = other\n$\nreturn before",
];

const moduleOf = (type, body) => `${PRELUDE}type T = ${type}; const take = (x: T) => x;
export function run(other = [][0] as T): unknown {
${body};
}`;

/** In JS this is right, and plainly means what JS means: no suggestion may change its answer. */
const PLAINLY_JS = [
  "const at = a.findIndex((n) => n > 7); return at === -1",
  "const at = grid.indexOf([9]); return at >= 0 ? at : 5",
  "return !!zero",
  "while (a.length) a.pop(); return a",
  "let n = 2; while (n) n--; return n",
  "const order = (x: number, y: number) => x - y; return order(1, 1) || order(1, 2)",
  "return Math.PI / 2",
  "let mean = 0.0; mean += 3; return mean / 2",
  "const k = a.size - 3; return k > 0 ? a[k - 1] : 0",
  "array.sort(); return array",
  "const all: unknown[] = []; h.forEach((value, key) => all.push(value, key)); return all",
  "const all: unknown[] = []; h.forEach((count, word) => all.push(`${word}${count}`)); return all",
  "return pairs.map((pair, at) => [pair, at])",
  "return [s.delete(2) ? 1 : 2, new Hash({ k: 0 }).delete('k') ? 1 : 2, nils.delete('k') ? 1 : 2]",
  "const rows = new List<number[]>(3).fill([], 0, 3); rows[0].push(1); return rows",
  "const at = 0; return array[at - 1] ?? 'none'",
].map((body) => moduleOf("unknown", body));

const CORPUS = Object.entries(EXPRESSIONS).flatMap(([type, expressions]) =>
  POSITIONS.flatMap((position) =>
    expressions
      .filter((expression) => !(position.includes("\n") && /^[([`]/.test(expression)))
      .map((expression) =>
        moduleOf(
          type,
          position.replace("$", () => expression),
        ),
      ),
  ),
);

test("every suggestion compiles in every position, and changes no answer unless it names its guess", () => {
  const linted = programOf([...CORPUS, ...PLAINLY_JS]);
  // A plain array cannot be assigned to what was inferred from a List.
  const sound = CORPUS.filter((code) => problemsOf(linted, code).length === 0);
  const changes = [...sound, ...PLAINLY_JS].flatMap((code) =>
    reportsOn(linted, code).flatMap(({ labels, results }) =>
      labels.map((label, at) => ({ code, label, result: results[at] })),
    ),
  );
  const fixed = programOf(changes.map(({ result }) => result));
  const bodyOf = (code) => code.slice(code.lastIndexOf("unknown {"));
  const withProblems = (program, codes) =>
    codes.flatMap((code) => problemsOf(program, code).map((problem) => [bodyOf(code), problem]));

  expect([CORPUS.length - sound.length, withProblems(linted, PLAINLY_JS)]).toEqual([12, []]);
  expect(changes.length).toBeGreaterThan(400);
  expect(withProblems(fixed, [...fixed.files.keys()])).toEqual([]);
  const unannounced = changes
    .filter(({ code, label }) => PLAINLY_JS.includes(code) || !label.startsWith("If "))
    .filter(({ code, result }) => answerOf(code) !== answerOf(result));
  expect(unannounced.map(({ result }) => bodyOf(result))).toEqual([]);
});

describe("the edit", () => {
  const HALF = "export const half = (n: number) => n / 2;";
  const FIXED = "export const half = (n: number) => div(n, 2);";
  const IMPORT = 'import { div } from "ruby-enumerable";';
  const HASH =
    'import { Hash } from "ruby-enumerable"\nconst h = new Hash({ k: false as boolean })';
  const CASES = [
    ["keeps a directive first", `"use client";\n${HALF}`, `"use client";\n${IMPORT}\n${FIXED}`],
    [
      "keeps a doc comment on its declaration",
      `/** Half. */\n${HALF}`,
      `${IMPORT}\n/** Half. */\n${FIXED}`,
    ],
    [
      "keeps a header first",
      `// A header.\n\n// Half.\n${HALF}`,
      `// A header.\n\n${IMPORT}\n// Half.\n${FIXED}`,
    ],
    [
      "keeps a reference first",
      `/// <reference lib="esnext" />\n${HALF}`,
      `/// <reference lib="esnext" />\n${IMPORT}\n${FIXED}`,
    ],
    [
      "keeps a shebang first",
      `#!/usr/bin/env node\n${HALF}`,
      `#!/usr/bin/env node\n${IMPORT}\n${FIXED}`,
    ],
    [
      "follows other imports",
      `import "node:fs"; // why\n${HALF}`,
      `import "node:fs"; // why\n${IMPORT}\n${FIXED}`,
    ],
    [
      "joins an import of the package",
      `import { type List } from "ruby-enumerable";\n${HALF}`,
      `import { div, type List } from "ruby-enumerable";\n${FIXED}`,
    ],
    ["uses a name that is imported", `${IMPORT}\n${HALF}`, `${IMPORT}\n${FIXED}`],
    [
      "is not made where the name is an inline type import",
      `import { type div } from "ruby-enumerable";\n${HALF}`,
    ],
    [
      "is not made where the name is a type import",
      `import type { div } from "ruby-enumerable";\n${HALF}`,
    ],
    [
      "is not made where the name is another export's",
      `import { modulo as div } from "ruby-enumerable";\n${HALF}`,
    ],
    ["is not made in CommonJS", `require("node:fs");\n${HALF}`],
    [
      "is not made where a comment would be lost",
      "export const half = (n: number) => n /* all */ / 2;",
    ],
    [
      "does not join the line before",
      `${HASH}\nh.getOrInsert("k", true).valueOf()`,
      `${HASH}\n;(h.get("k") || h.store("k", true)).valueOf()`,
    ],
    [
      "does not end the body of an if",
      `${HASH}\nif (h.empty()) h.getOrInsert("k", true).valueOf()`,
      `${HASH}\nif (h.empty()) (h.get("k") || h.store("k", true)).valueOf()`,
    ],
  ];
  let linted;
  beforeAll(() => {
    linted = programOf(CASES.map(([, code]) => code));
  });

  test.each(CASES.map((row) => [row[0], row]))("%s", (_, [, code, ...fixed]) => {
    expect(reportsOn(linted, code).map(({ results }) => results)).toEqual([
      fixed.map((text) => `${text}\nexport {};`),
    ]);
  });
});

test("without strictNullChecks, each rule about nil says once that it needs that", () => {
  const code = `${PRELUDE}[\`\${i}\`, \`\${i}\`, h.getOrInsert("a", 1), h.getOrInsert("b", 1)]`;
  const reports = reportsOn(programOf([code], { strictNullChecks: false }), code);
  expect(reports).toMatchObject(
    ["nil-in-template", "nil-insert"].map((rule) => ({
      rule,
      message: expect.stringContaining("strictNullChecks"),
    })),
  );
});
