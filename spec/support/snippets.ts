import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format } from "node:util";
import { inspect } from "ruby-enumerable";
import ts from "typescript";

export const ROOT = join(__dirname, "../..");

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const filesIn = (folder, ending, recursive) =>
  readdirSync(join(ROOT, folder), { recursive })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const ENTRIES = ["", "/async", "/reducers", "/conformance", "/oracle"].map(
  (entry) => `ruby-enumerable${entry}`,
);

/** What a doc comment may use without importing it. Of the two `loop`s, it gets its own side's. */
function preludeOf(path) {
  const isOtherLoop = (entry, name) =>
    name === "loop" && entry.endsWith("/async") !== path.startsWith("lib/async/");
  return ENTRIES.map((entry) => {
    const names = Object.keys(jest.requireActual(entry));
    return `import { ${names.filter((name) => name !== "__esModule" && !isOtherLoop(entry, name))} } from "${entry}";`;
  }).join("\n");
}

/** The code blocks of a page make one module. A block may import again what an earlier one has. */
function pageModule(path) {
  const imported = new Set();
  const isNew = (name) => !imported.has(name) && imported.add(name);
  return [...read(path).matchAll(/^```ts\n(.*?)^```/gms)]
    .map(([, code]) => code)
    .join("\n")
    .replace(/(?<=^import \{ ).*(?= \} from)/gm, (names) =>
      names.split(", ").filter(isNew).join(", "),
    );
}

/** Each example of a source file is a block. One that starts with a class shares it with the rest. */
function commentModule(path) {
  const examples = [...read(path).matchAll(/@example\n(.*?)\n *\*\//gs)].map(([, code]) =>
    code.replace(/^ *\* ?/gm, ""),
  );
  if (examples.length === 0) return "";
  return [
    preludeOf(path),
    ...examples.map((code) => (code.startsWith("class") ? code : `{\n${code}\n}`)),
  ].join("\n");
}

const snippets = [
  ...["README.md", ...filesIn("docs", ".md", false)].map((path) => [path, pageModule(path)]),
  ...filesIn("lib", ".ts", true).map((path) => [path, commentModule(path)]),
].filter(([, code]) => code);

const { name: OURS, devDependencies } = JSON.parse(read("package.json"));

const needsOtherPackage = ([, code]) =>
  [...code.matchAll(/^import .* from "(?!node:)((?:@[^/]+\/)?[^/"]+)/gm)].some(
    ([, name]) => name !== OURS && !(name in devDependencies),
  );

export const ownSnippets = snippets.filter((snippet) => !needsOtherPackage(snippet));
export const integrationSnippets = snippets.filter(needsOtherPackage);

/** A program over the built package, with these modules as if they were files in a folder. */
export function compile(modules, moreOptions = {}, folder = ROOT) {
  const options = {
    strict: true,
    noImplicitOverride: true,
    noEmit: true,
    skipLibCheck: true,
    types: ["node"],
    lib: ["lib.esnext.d.ts"],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    ...moreOptions,
  };
  const files = new Map(
    modules.map(([name, code]) => [
      join(folder, `${name.replaceAll("/", "-")}.mts`),
      `${code}\nexport {};`,
    ]),
  );
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => files.get(path) ?? readFile(path);
  return ts.createProgram([...files.keys()], options, host);
}

export function errorsOf(program) {
  const host = {
    getCanonicalFileName: String,
    getCurrentDirectory: () => ROOT,
    getNewLine: () => "\n",
  };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}

/** Turns each `// => value`, `// throws Name` and `// prints text` into a call of `claim`. */
function withClaims(code) {
  const file = ts.createSourceFile("snippet.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const [, kind, expected] = /^ \/\/ (=>|throws|prints) (.*)/.exec(code.slice(node.end)) ?? [];
    if (!kind || !ts.isStatement(node)) return ts.forEachChild(node, visit);
    const body = `${kind === "=>" ? "return " : ""}${node.getText()}`;
    edits.unshift([
      node,
      `await claim("${kind}", ${JSON.stringify(expected)}, async () => { ${body} });`,
    ]);
  };
  ts.forEachChild(file, visit);
  const rewritten = edits.reduce(
    (text, [node, edit]) => text.slice(0, node.getStart()) + edit + text.slice(node.end),
    code,
  );
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  return ts.transpileModule(rewritten, { compilerOptions }).outputText;
}

/** Loads code as a module, so that its arrays and the library's are of one realm. */
function load(body) {
  const folder = mkdtempSync(join(tmpdir(), "snippet-"));
  try {
    const path = join(folder, "snippet.js");
    writeFileSync(
      path,
      `module.exports = async (claim, console, require, exports) => { ${body}\n};`,
    );
    return jest.requireActual(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a snippet, and expects each result that its comments show. */
export async function expectClaims(code, require) {
  const printed = [];
  let claims = 0;
  async function claim(kind, expected, action) {
    claims++;
    if (kind === "throws") return expect(action()).rejects.toHaveProperty("name", expected);
    const value = await action();
    expect(kind === "prints" ? printed.splice(0).join("\n") : inspect(value)).toBe(expected);
  }
  const console = { log: (...values) => printed.push(format(...values)) };
  await load(withClaims(code))(claim, console, require, {});
  expect(claims).toBe(code.match(/\/\/ (=>|throws|prints) /g).length);
}
