import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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

/** The code blocks of a page make one module. */
function pageModule(path) {
  return [...read(path).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code).join("\n");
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

export const snippets = [
  ...["README.md", ...filesIn("docs", ".md", false)].map((path) => [path, pageModule(path)]),
  ...filesIn("lib", ".ts", true).map((path) => [path, commentModule(path)]),
].filter(([, code]) => code);

/** A program over the built package, with these modules as if they were files in the project. */
export function compile(modules, moreOptions = {}) {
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
      join(ROOT, `${name.replaceAll("/", "-")}.mts`),
      `${code}\nexport {};`,
    ]),
  );
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => files.get(path) ?? readFile(path);
  return ts.createProgram([...files.keys()], options, host);
}

/** Turns each `// => value`, `// throws Name` and `// prints text` into a call of `claim`. */
export function withClaims(code) {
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
export function load(body) {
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
