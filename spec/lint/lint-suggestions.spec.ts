import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import plugin from "ruby-enumerable/eslint";
import { parser, plugin as typescriptPlugin } from "typescript-eslint";
import { ON_HASHES, ON_SETS } from "../../lib/eslint/meanings/keyed";
import { ON_LISTS } from "../../lib/eslint/meanings/list";
import { KNOWN, KNOWN_FORMS, POSSIBLE, PRELUDE, QUIET, RUBY_PRELUDE } from "../support/lint-cases";
import { answerOf, problemsOf, programOf, reportsOn } from "../support/linting";
import { startReferee } from "../support/ruby";
import { ROOT } from "../support/snippets";

jest.setTimeout(120_000);

const moduleOf = (body) =>
  `${PRELUDE}export function run(): unknown {\n${body};\nreturn undefined;\n}\nexport {};`;

const casesOf = (table) =>
  Object.entries(table).flatMap(([rule, cases]) =>
    cases.map(([body, ...rubies]) => ({ rule, body, rubies })),
  );
const KNOWN_CASES = [...casesOf(KNOWN), ...casesOf(KNOWN_FORMS)];
const CASES = [...KNOWN_CASES, ...casesOf(POSSIBLE)];

const NAMES = readFileSync(join(ROOT, "docs/porting.md"), "utf8").match(
  /### Names that mean something else.*?\n\n(\|.*?)\n\n/s,
)[1];

let linted, askRuby, fixed;

const lint = (config, body) => reportsOn(linted, moduleOf(body), config);

beforeAll(async () => {
  askRuby = await startReferee();
  linted = programOf([...CASES.map(({ body }) => body), ...QUIET].map(moduleOf));
  fixed = programOf(
    CASES.flatMap(({ body }) => lint("strict", body).flatMap(({ results }) => results)),
  );
});

test.each(CASES)(
  "$rule reports $body, and each suggestion compiles and gives Ruby's answer",
  ({ rule, body, rubies }) => {
    expect(problemsOf(linted, moduleOf(body))).toEqual([]);
    const reports = lint("strict", body);
    expect(reports.map((report) => report.rule)).toEqual([rule]);
    const [{ results }] = reports;
    expect(results.flatMap((code) => problemsOf(fixed, code))).toEqual([]);
    expect(results.map(answerOf)).toEqual(rubies.map((code) => askRuby(RUBY_PRELUDE + code)));
  },
);

test("porting reports what is known to differ, and nothing of what only may", () => {
  const rulesOf = (cases) =>
    cases.map(({ body }) => [body, lint("porting", body).map(({ rule }) => rule)]);
  expect(rulesOf(KNOWN_CASES)).toEqual(KNOWN_CASES.map(({ body, rule }) => [body, [rule]]));
  expect(rulesOf(casesOf(POSSIBLE))).toEqual(casesOf(POSSIBLE).map(({ body }) => [body, []]));
});

test.each(QUIET)("nothing reports %s", (body) => {
  expect([problemsOf(linted, moduleOf(body)), lint("strict", body)]).toEqual([[], []]);
});

test("the docs' table of names has each call that the rules report, and no other", () => {
  const RECEIVERS = { Hash: /\b(h|groupBy\(.*\))\.$/, HashSet: /\bs\.$/ };
  const documented = NAMES.split("\n")
    .slice(2)
    .flatMap((row) => {
      const [, classes, names] = row.split(/(?<!\\)\|/);
      return classes
        .trim()
        .split(", ")
        .flatMap((type) => [...names.matchAll(/`(\w+)/g)].map(([, name]) => `${type} ${name}`));
    });
  const reported = ["ruby-meaning", "slice-index", "hash-for-each", "value-search"].flatMap(
    (rule) =>
      KNOWN[rule].map(([body]) => {
        const { text, fileName } = linted.files.get(moduleOf(body));
        const options = {
          parser,
          parserOptions: { programs: [linted.program], tsconfigRootDir: ROOT },
        };
        const [{ column, endColumn }] = new Linter({ cwd: ROOT }).verify(
          text,
          [{ files: ["**/*.mts"], languageOptions: options }, plugin.configs.porting],
          fileName,
        );
        const type =
          Object.keys(RECEIVERS).find((one) => RECEIVERS[one].test(body.slice(0, column - 1))) ??
          "List";
        return `${type} ${body.slice(column - 1, endColumn - 1).replaceAll('"', "")}`;
      }),
  );
  expect(new Set(reported)).toEqual(new Set(documented));
  // And no check in the rule goes without a case, but those that only look for a pair's parameters.
  const checked = Object.entries({ List: ON_LISTS, Hash: ON_HASHES, HashSet: ON_SETS }).flatMap(
    ([type, checks]) =>
      Object.keys(checks)
        .filter((name) => checks[name] !== ON_LISTS.some)
        .map((name) => `${type} ${name}`),
  );
  expect(checked.filter((name) => !documented.includes(name))).toEqual([]);
});

test("each rule has its section in the docs, and a case here", () => {
  const sections = [
    ...readFileSync(join(ROOT, "docs/lint.md"), "utf8").matchAll(/^### `(.*)`/gm),
  ].map(([, name]) => name);
  expect(sections).toEqual(Object.keys(plugin.rules));
  expect(new Set(CASES.map(({ rule }) => rule))).toEqual(new Set(sections));
});

test.each(["porting", "strict"])("%s passes over a JavaScript file that has no types", (config) => {
  expect(new Linter().verify("[1].sort()[-1] % 2", [plugin.configs[config]], "file.js")).toEqual(
    [],
  );
});

test("the plugin tells the package's version", () => {
  expect(plugin.meta.version).toBe(
    JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version,
  );
});

test("each rule says that it needs types", () => {
  expect(Object.values(plugin.rules).filter(({ meta }) => !meta.docs.requiresTypeChecking)).toEqual(
    [],
  );
});

test("the rule of typescript-eslint that the docs name finds a method that is not called", () => {
  const [rule] = readFileSync(join(ROOT, "docs/lint.md"), "utf8").match(
    /@typescript-eslint\/[\w-]+/,
  );
  const code = moduleOf("if (!a.empty) return");
  const { program, files } = programOf([code]);
  const { text, fileName } = files.get(code);
  const config = {
    files: ["**/*.mts"],
    plugins: { "@typescript-eslint": typescriptPlugin },
    languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: ROOT } },
    rules: { [rule]: "error" },
  };
  expect(new Linter({ cwd: ROOT }).verify(text, [config], fileName)).toMatchObject([
    { ruleId: rule },
  ]);
});
