import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { enumeratorMethods, lazyMethods } from "../../lib/methods/tables";
import { ROOT } from "../support/snippets";

// The compiler cannot miss a body that a class also inherits, such as Hash's own `select`.

const kebabCase = (name) => name.replace(/(?<=[a-z])[A-Z]/g, "-$&").toLowerCase();
const CLASSES = ["list", "hash", "hash-set", "range"];
const folderOf = (name) => `lib/collections/${name}/methods`;
const exportsOf = (folder) => Object.keys(jest.requireActual(join(ROOT, folder, "index.ts")));

/** The methods to which a file gives a signature. */
function declaredIn(path) {
  const text = readFileSync(join(ROOT, path), "utf8");
  const names = ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest)
    .statements.filter(ts.isModuleDeclaration)
    .flatMap(({ body }) => body.statements)
    .flatMap(({ members }) => members.map(({ name }) => name.text));
  return [...new Set(names)];
}

describe.each(CLASSES.map(folderOf))("%s/index.ts", (folder) => {
  const files = readdirSync(join(ROOT, folder)).filter((file) => file !== "index.ts");

  test("exports a body for each signature", () => {
    // `toJSON` is one function for every class, from lib/calls/serializing.ts.
    const exported = [...exportsOf(folder), "toJSON"];
    const todo = files.flatMap((file) =>
      declaredIn(`${folder}/${file}`)
        .filter((name) => !exported.includes(name))
        .map((name) => `Export ${name} of ${file} from ${folder}/index.ts.`),
    );
    expect(todo).toEqual([]);
  });

  test("exports from each file", () => {
    const index = readFileSync(join(ROOT, folder, "index.ts"), "utf8");
    const todo = files
      .filter((file) => !index.includes(`"./${file.replace(/ts$/, "js")}"`))
      .map((file) => `Export the method of ${file} from ${folder}/index.ts.`);
    expect(todo).toEqual([]);
  });
});

test.each([
  ["enumerable", exportsOf("lib/methods")],
  ["enumerator", Object.keys(enumeratorMethods)],
  ["lazy", Object.keys(lazyMethods)],
  ...CLASSES.map((name) => [name, exportsOf(folderOf(name))]),
])("spec/examples/%s has a file for each method", (folder, names) => {
  // List's copies of Array's methods are compared with the originals, in spec/fast-paths/list.spec.ts.
  const todo = names
    .filter((name) => folder !== "list" || !(name in Array.prototype))
    .map((name) => `spec/examples/${folder}/${kebabCase(name)}.txt`)
    .filter((path) => !existsSync(join(ROOT, path)))
    .map((path) => `Write ${path}, as spec/examples/README.md describes.`);
  expect(todo).toEqual([]);
});
