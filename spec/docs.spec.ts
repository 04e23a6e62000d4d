import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { Enumerable, from, inspect } from "ruby-enumerable";
import ts from "typescript";
import { examples } from "./support/examples";
import { startReferee } from "./support/ruby";
import { answerTo } from "./support/run";
import { compile, ENTRIES, load, ROOT, snippets, withClaims } from "./support/snippets";

const page = (name) => readFileSync(join(ROOT, "docs", name), "utf8");

describe("the code in the docs and doc comments", () => {
  const IMPORTS = ["entries", ENTRIES.map((entry) => `import "${entry}";`).join("\n")];
  let program;
  beforeAll(() => {
    program = compile([...snippets, IMPORTS]);
  });

  test("compiles against the built package", () => {
    const host = {
      getCanonicalFileName: String,
      getCurrentDirectory: () => ROOT,
      getNewLine: () => "\n",
    };
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
  }, 120_000);

  test.each(snippets)(
    "of %s gives the results that it shows",
    async (_, code) => {
      const printed = [];
      let claims = 0;
      async function claim(kind, expected, action) {
        claims++;
        if (kind === "throws") return expect(action()).rejects.toHaveProperty("name", expected);
        const value = await action();
        expect(kind === "prints" ? printed.splice(0).join("\n") : inspect(value)).toBe(expected);
      }
      const console = { log: (...values) => printed.push(format(...values)) };
      await load(withClaims(code))(claim, console, jest.requireActual, {});
      expect(claims).toBe(code.match(/\/\/ (=>|throws|prints) /g).length);
    },
    60_000,
  );

  test("gives every public function and method an example", () => {
    const checker = program.getTypeChecker();
    const isOurs = (symbol) =>
      symbol.declarations?.some((node) => node.getSourceFile().fileName.includes("/dist/"));
    const isCallable = (symbol) => symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method);
    const imports = program
      .getSourceFiles()
      .find(({ fileName }) => fileName.endsWith("entries.mts"))
      .statements.slice(0, -1);
    const callables = imports
      .flatMap(({ moduleSpecifier }) =>
        checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
      )
      .map((symbol) =>
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      )
      .flatMap((symbol) => [
        symbol,
        ...checker.getDeclaredTypeOfSymbol(symbol).getProperties(),
        ...checker.getTypeOfSymbol(symbol).getProperties(),
      ])
      .filter((symbol) => isOurs(symbol) && isCallable(symbol) && !symbol.name.startsWith("__@"));
    expect(callables.length).toBeGreaterThan(700);
    expect(
      callables
        .filter((symbol) => !symbol.getJsDocTags(checker).some(({ name }) => name === "example"))
        .map(({ name }) => name),
    ).toEqual([]);
  });
});

test("both sides of the porting table give its result", async () => {
  const askRuby = await startReferee();
  const rows = [...page("porting.md").matchAll(/^\| `(.+?)` +\| `(.+?)` +\| `(.+?)` +\|$/gm)].map(
    (row) => row.slice(1).map((cell) => cell.replaceAll("\\|", "|")),
  );
  expect(rows.length).toBeGreaterThan(20);
  expect(rows.map(([ruby, source]) => [ruby, askRuby(ruby), answerTo(source)])).toEqual(
    rows.map(([ruby, , result]) => [ruby, result, result]),
  );
}, 60_000);

test("the page of methods names each of Enumerable's", () => {
  const names = Object.getOwnPropertyNames(Enumerable.prototype).filter(
    (name) => name !== "constructor",
  );
  expect(names.filter((name) => !page("methods.md").includes(`\`${name}\``))).toEqual([]);
});

describe("docs/conformance.md", () => {
  const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;
  const table = (header, rows) =>
    [header, header.map(() => "---"), ...rows]
      .map((cells) => `| ${cells.join(" | ")} |`)
      .join("\n");
  const [differences, agreements] = from(examples).partition(({ why }) => why);
  const counts = (group) => [group.size, group.count(({ ruby }) => ruby)];
  const SECTIONS = {
    differences: table(
      ["Difference", "Example", "Ruby", "Here", "Why"],
      differences.map(({ title, source, rubyGives, expected, why }) => [
        title,
        code(source),
        code(rubyGives),
        code(expected),
        why,
      ]),
    ),
    counts: table(
      ["Subject", "Examples", "Confirmed by Ruby"],
      [
        ["**All**", ...counts(agreements)],
        ...agreements
          .groupBy(({ file }) => file.split("/")[0])
          .map(([folder, group]) => [folder, ...counts(group)]),
      ],
    ),
  };

  test.each(Object.entries(SECTIONS))(
    "has the current table of %s (UPDATE_DOCS=1 writes it)",
    (name, text) => {
      const section = new RegExp(`(?<=<!-- ${name} -->\\n).*?(?=\\n<!-- end -->)`, "s");
      if (process.env.UPDATE_DOCS) {
        writeFileSync(
          join(ROOT, "docs/conformance.md"),
          page("conformance.md").replace(section, () => text),
        );
      }
      expect(page("conformance.md").match(section)[0]).toBe(text);
    },
  );
});
