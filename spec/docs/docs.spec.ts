import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "ruby-enumerable";
import { Enumerable, from } from "ruby-enumerable";
import { startRuby } from "ruby-enumerable/oracle";
import ts from "typescript";
import { examples } from "../support/examples";
import { startReferee } from "../support/ruby";
import { describeWithNativeRuby } from "../support/native-ruby";
import { answerTo } from "../support/run";
import { show } from "../support/show";
import { compile, ENTRIES, errorsOf, expectClaims, ownSnippets, ROOT } from "../support/snippets";

const page = (name) => readFileSync(join(ROOT, "docs", name), "utf8");

const PAGES = readdirSync(join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map(page);

describe("the code in the docs and doc comments", () => {
  const IMPORTS = ["entries", ENTRIES.map((entry) => `import "${entry}";`).join("\n")];
  let program;
  beforeAll(() => {
    program = compile([...ownSnippets, IMPORTS]);
  });

  test("compiles against the built package", () => {
    expect(errorsOf(program)).toBe("");
  }, 120_000);

  test.each(ownSnippets)(
    "of %s gives the results that it shows",
    (_, code) => expectClaims(code, jest.requireActual),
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

test("the recipe for isolatedDeclarations compiles with that option, where a mixin does not", () => {
  const [, recipe] = page("extending.md").match(/isolatedDeclarations.*?```ts\n(.*?)```/s);
  const imports =
    'import { Enumerable, enumerable, include } from "ruby-enumerable"; class Model {}';
  const errorsIn = (code) =>
    compile([["isolated", `${imports}\n${code}`]], {
      declaration: true,
      isolatedDeclarations: true,
    })
      .getDeclarationDiagnostics()
      .map(({ code }) => code);
  expect(errorsIn(recipe.replace(/^new .*/m, ""))).toEqual([]);
  expect(errorsIn("export abstract class Row extends enumerable(Model)<1> {}")).toEqual([9021]);
}, 60_000);

describe("the tables of docs/porting.md", () => {
  const RUBY = 'a = [3, 1, 2]; h = { "x" => 1 }; s = Set[1]; ';
  const OURS = `const a = List.of(3, 1, 2), h = new Hash({ x: 1 }), s = new HashSet([1]);
    const users = List.of({ id: 1, name: "Ada" }, { id: 2, name: "Lin" });`;

  /** The last three cells of each row: Ruby, ours, and what both give. */
  const rowsIn = (text) =>
    text
      .split("\n")
      .filter((line) => line.startsWith("|") && !/^\| (Ruby|On|For|---)/.test(line))
      .map((line) => line.split(/(?<!\\)\|/).slice(-4, -1))
      .map((cells) =>
        cells.map((cell) =>
          cell
            .trim()
            .replace(/^`` | ``$|^`|`$/g, "")
            .replaceAll("\\|", "|"),
        ),
      );
  const [core, activeSupport] = page("porting.md").split("## ActiveSupport").map(rowsIn);
  const all = [...core, ...activeSupport];

  test("have TypeScript that compiles, and gives the result", () => {
    const statements = all.map(([, source]) => `void (${source});`).join("\n");
    const program = compile([
      [
        "rows",
        `import { ${Object.keys(library)} } from "ruby-enumerable";\n${OURS}\n${statements}`,
      ],
    ]);
    expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
    const answerOf = (source) =>
      answerTo(
        `{ ${ts.transpile(`${OURS} return ${source};`, { target: ts.ScriptTarget.ES2022 })} }`,
      );
    expect(all.map(([, source]) => [source, answerOf(source)])).toEqual(
      all.map(([, source, result]) => [source, result]),
    );
  }, 60_000);

  test("are confirmed by Ruby", async () => {
    const askRuby = await startReferee();
    expect(core.length).toBeGreaterThan(50);
    expect(core.map(([ruby]) => [ruby, askRuby(RUBY + ruby)])).toEqual(
      core.map(([ruby, , result]) => [ruby, result]),
    );
  }, 60_000);

  test("stand beside blocks of Ruby that give what they show", async () => {
    const askRuby = await startReferee();
    const blocks = PAGES.flatMap((text) => [
      ...text.matchAll(/^```ruby\n(.*?) # => (.*?)\n```/gms),
    ]);
    expect(blocks.length).toBe(PAGES.join("").match(/^```ruby$/gm).length);
    expect(blocks.map(([, code]) => askRuby(code))).toEqual(blocks.map(([, , result]) => result));
  }, 60_000);

  describeWithNativeRuby("the docs' ActiveSupport lines", "active_support", () => {
    test("are confirmed by the real one", async () => {
      using ruby = await startRuby({ command: ["ruby"] });
      ruby.eval('require "active_support"; require "active_support/core_ext"');
      const users =
        'users = [[1, "Ada"], [2, "Lin"]].map { |row| Struct.new(:id, :name).new(*row) }; ';
      expect(activeSupport.length).toBeGreaterThan(5);
      expect(activeSupport.map(([code]) => [code, show(ruby.eval(RUBY + users + code))])).toEqual(
        activeSupport.map(([code, , result]) => [code, result]),
      );
    }, 60_000);
  });
});

test("each figure that the README repeats stands so on the page that it links", () => {
  const section = readFileSync(join(ROOT, "README.md"), "utf8").match(
    /## Figures\n\n(.*?)\n\n/s,
  )[1];
  const items = section.split(/^- /m).slice(1);
  expect(items.length).toBeGreaterThan(2);
  for (const item of items) {
    const source = page(/\(docs\/([\w.]+)/.exec(item)[1]);
    const figures = [...item.matchAll(/\*\*([\d.,]+)\*\*/g)].map(([bold]) => bold);
    expect(figures.length).toBeGreaterThan(0);
    expect(figures.filter((figure) => !source.includes(figure))).toEqual([]);
  }
});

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

  test("has the current table of differences (UPDATE_DOCS=1 writes it)", () => {
    const text = table(
      ["Difference", "Example", "Ruby", "Here", "Why"],
      differences.map(({ title, source, rubyGives, expected, why }) => [
        title,
        code(source),
        code(rubyGives),
        code(expected),
        why,
      ]),
    );
    const section = /(?<=<!-- differences -->\n).*?(?=\n<!-- end -->)/s;
    if (process.env.UPDATE_DOCS) {
      writeFileSync(
        join(ROOT, "docs/conformance.md"),
        page("conformance.md").replace(section, () => text),
      );
    }
    expect(page("conformance.md").match(section)[0]).toBe(text);
  });

  test("claims no more examples than there are", () => {
    const [confirmed, fromReference] = [
      ...page("conformance.md").matchAll(/over \*\*([\d,]+)/g),
    ].map(([, figure]) => Number(figure.replace(",", "")));
    expect(agreements.count(({ ruby }) => ruby)).toBeGreaterThan(confirmed);
    expect(agreements.count(({ isFromReference }) => isFromReference)).toBeGreaterThan(
      fromReference,
    );
  });
});
