import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";

// In lib/, each method's file adds its signature to a shared interface, with `declare module`. The
// package ships each interface whole, so that a user's compiler reads one file and not hundreds.

const parse = (path) =>
  ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);

const isAddition = (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name);

const pathOf = (file, specifier) => resolve(dirname(file.fileName), specifier.text);

/** The module that each imported name comes from. */
function importsOf(file) {
  return file.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause, moduleSpecifier }) =>
      (importClause?.namedBindings.elements ?? []).map(({ name }) => [
        name.text,
        pathOf(file, moduleSpecifier),
      ]),
    );
}

/** The constants that a file declares itself, such as `SEPARATOR`. */
function constantsOf(file) {
  const module = resolve(file.fileName).replace(/\.d\.ts$/, ".js");
  return file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) =>
      declarationList.declarations.map(({ name }) => [name.text, module]),
    );
}

function addTo(module, addition) {
  const target = parse(module.replace(/\.js$/, ".d.ts"));
  const known = new Map(importsOf(target));
  const file = addition.getSourceFile();
  const code = addition.getText().replace(/\/\*\*.*?\*\//gs, "");
  const words = new Set(code.match(/\b[A-Z]\w*/g));
  const imports = [...importsOf(file), ...constantsOf(file)]
    .filter(([name, path]) => words.has(name) && !known.has(name) && path !== module)
    .map(([name, path]) => {
      const specifier = relative(dirname(module), path).replaceAll("\\", "/");
      return `import type { ${name} } from "${specifier.replace(/^(?!\.)/, "./")}";\n`;
    });
  const text = target.statements.map((statement) => {
    const part = addition.body.statements.find(({ name }) => name.text === statement.name?.text);
    const members = part?.members.map((member) => member.getFullText()).join("");
    return statement
      .getFullText()
      .replace(/\s*\}$/, (end) => (members?.replace(/^ {4}/gm, "") ?? "") + end);
  });
  writeFileSync(target.fileName, `${imports.join("")}${text.join("")}\n`);
}

export function joinSignatures(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".d.ts"));
  for (const name of names.sort()) {
    const file = parse(join(folder, name));
    const addition = file.statements.find(isAddition);
    if (!addition) continue;
    addTo(pathOf(file, addition.name), addition);
    writeFileSync(file.fileName, file.text.replace(addition.getFullText(), ""));
  }
}
