import { join } from "node:path";
import { RuleTester } from "@typescript-eslint/rule-tester";
import { Linter } from "eslint";
import plugin from "ruby-enumerable/eslint";
import { parser } from "typescript-eslint";

jest.setTimeout(60_000);

const tsconfigRootDir = join(__dirname, "../support/linted");
const parserOptions = {
  project: "./tsconfig.json",
  tsconfigRootDir,
  disallowAutomaticSingleRunInference: true,
};

const PRELUDE = `import { from, Hash, HashSet, List, range } from "ruby-enumerable";
declare const a: List<number>, maybe: List<number> | undefined, words: List<string>;
declare const hash: Hash<string, number>, set: HashSet<number>;
declare const array: [string, number][], map: Map<string, number>, plain: Set<number>;
`;

const valid = (code) => ({ name: code, code: PRELUDE + code });
const invalid = ([messageId, code, ...outputs]) => ({
  ...valid(code),
  errors: [
    {
      messageId,
      suggestions: outputs.map((output) => ({ messageId: "use", output: PRELUDE + output })),
    },
  ],
});

new RuleTester({ languageOptions: { parserOptions } }).run(
  "ruby-meaning",
  plugin.rules["ruby-meaning"],
  {
    valid: [
      "array.sort().reverse().concat([]).slice(1, 2).fill(['', 0], 1, 2).join()",
      "array.map((key, value) => [key, value]); array.findIndex(() => true); array.filter(() => 0)",
      "const gone = map.delete('a'), added = plain.add(1); map.forEach((a, b) => [a, b])",
      "a.toArray().sort(); [...a].reverse(); (a as number[]).concat([1])",
      "declare const other: { transpose(): void; sort(): void }; other.sort()",
      "from(a).sort(); from(a).findIndex((n) => n > 1); hash.sort(); set.sort(); set.join(); hash.slice('a', 'b')",
      "a.toSorted(); a.toReversed(); a.concatInPlace([1]); a.sublist(1, 2); a.slice(1); a.join('')",
      "List.of(() => 1).fill(() => 2)",
      "a.fill(0); a.fill(0, 1); a.fill(0, range(1, 2)); a.fill(0, 2, (at) => at)",
      "a.findIndex(1); a.findIndex(); a.filter(); a.map((n, at) => n * at)",
      "a.filter((n) => n > 1); a.find((n) => (n > 1 ? { n } : null)); a.filter((): 1 | 'x' | 2n | null => 1)",
      "words.filter((word) => word.match(/a/)); a.filter(Boolean); a.find(() => ({}))",
      "hash.toA().map(([key, value], at) => [key, value, at]); hash.toA().map((pair) => pair)",
      "hash.forEach((value, name) => [name, value]); hash.forEach((n, key) => [key, n]); hash.forEach((n) => n)",
      "hash.delete('a'); void hash.delete('a'); a.empty() || hash.delete('a'); a.empty() ? hash.delete('a') : 0",
      "set.add(1); set.add(1).add(2); a.each((n) => set.add(n)); a.inject(set, (all, n) => all.add(n))",
      "a.each(function (n) { return set.add(n) }); for (set.add(1); ; ) break; const one = (set.add(1), 1)",
      "declare const name: 'sort', sort: () => void; a[name](); sort(); (() => {})()",
    ].map(valid),
    invalid: [
      ["sort", "[a.sort()]", "[a.toSorted()]", "[a.sortInPlace()]"],
      ["sort", "[maybe?.['sort']()]", "[maybe?.toSorted()]", "[maybe?.sortInPlace()]"],
      ["reverse", "[a['reverse']()]", "[a.toReversed()]", "[a.reverseInPlace()]"],
      ["concat", "a.concat([2])", "a.concatInPlace([2])"],
      [
        "concat",
        "<L extends List<1>>(l: L) => l.concat([1])",
        "<L extends List<1>>(l: L) => l.concatInPlace([1])",
      ],
      [
        "concat",
        "class S extends List<1> {} new S().concat([])",
        "class S extends List<1> {} new S().concatInPlace([])",
      ],
      ["slice", "List.of(1, 2, 3, 4).slice(1, 2)", "List.of(1, 2, 3, 4).sublist(1, 2)"],
      ["join", "a.minmax().join()", 'a.minmax().join("")'],
      ["fill", "a.fill(0, 1, 2)", "a.fill(1, 2, () => 0)"],
      ["fillBlock", "a.fill((at: number) => at)", "a.fill(0, (at: number) => at)"],
      ["fill", "List.of({}).fill({}, 1, 2)"],
      ["findIndex", "a.findIndex((n) => n > 1)", "a.index((n) => n > 1)"],
      ["truthiness", "a.filter((n) => n % 2)", "a.select((n) => (n % 2) != null)"],
      ["truthiness", "a.filter((_, at) => at)", "a.select().withIndex((_, at) => at != null)"],
      [
        "truthiness",
        "a.filter((n) => n > 1 && 0n)",
        "a.select((n) => ((n > 1 && 0n) ?? false) !== false)",
      ],
      [
        "truthiness",
        "a.find((n) => n as number & { id: 1 })",
        "a.detect((n) => (n as number & { id: 1 }) != null)",
      ],
      ["truthiness", "words.find(String)"],
      [
        "pairs",
        "hash.sortBy(String).map((key, value) => [key, value])",
        "hash.sortBy(String).map(([key, value]) => [key, value])",
      ],
      [
        "pairs",
        "a.zip(a).some((x: unknown, y = 0) => x === y)",
        "a.zip(a).some(([x, y = 0]) => x === y)",
      ],
      [
        "pairs",
        "hash.forEach((key, value) => [key, value])",
        "hash.each(([key, value]) => [key, value])",
      ],
      ["delete", "hash.delete('a') || 0", "hash.remove('a') || 0"],
      ["delete", "const n = hash?.delete('a')", "const n = hash?.remove('a')"],
      [
        "delete",
        "function f() { return hash.delete('a') }",
        "function f() { return hash.remove('a') }",
      ],
      ["add", "if (!set.add(1)) a.clear()", "if (!set.tryAdd(1)) a.clear()"],
      ["add", "a.select((n) => set.add(n))", "a.select((n) => set.tryAdd(n))"],
      ["add", "[() => 1][0]((n) => set.add(n))", "[() => 1][0]((n) => set.tryAdd(n))"],
    ].map(invalid),
  },
);

describe("configs.porting", () => {
  const lint = (options) =>
    new Linter().verify(
      `${PRELUDE}[a.reverse()]`,
      [
        { files: ["**/*.ts"], languageOptions: { parser, parserOptions: options } },
        plugin.configs.porting,
      ],
      join(tsconfigRootDir, "file.ts"),
    );

  test("turns the rule on", () => {
    expect(lint(parserOptions)).toMatchObject([
      { ruleId: "ruby-enumerable/ruby-meaning", severity: 2 },
    ]);
  });

  test("says what is missing where there are no types", () => {
    expect(() => lint({ tsconfigRootDir })).toThrow(/needs types.*projectService/);
  });
});
