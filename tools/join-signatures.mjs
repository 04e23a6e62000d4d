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

/** The constants and types that a file declares itself, such as `SEPARATOR`. */
function localsOf(file) {
  const module = resolve(file.fileName).replace(/\.d\.ts$/, ".js");
  return file.statements
    .filter((node) => !isAddition(node))
    .flatMap((node) => node.declarationList?.declarations ?? [node])
    .filter(({ name }) => name)
    .map(({ name }) => [name.text, module]);
}

function importLine(name, path, importer) {
  const specifier = relative(dirname(importer), path).replaceAll("\\", "/");
  return `import type { ${name} } from "${specifier.replace(/^(?!\.)/, "./")}";\n`;
}

function addTo(module, addition) {
  const target = parse(module.replace(/\.js$/, ".d.ts"));
  const known = new Map(importsOf(target));
  const file = addition.getSourceFile();
  const code = addition.getText().replace(/\/\*\*.*?\*\//gs, "");
  const words = new Set(code.match(/\b[A-Z]\w*/g));
  const imports = [...importsOf(file), ...localsOf(file)]
    .filter(([name, path]) => words.has(name) && !known.has(name) && path !== module)
    .map(([name, path]) => importLine(name, path, module));
  const text = target.statements.map((statement) => {
    const part = addition.body.statements.find(({ name }) => name.text === statement.name?.text);
    const members = part?.members.map((member) => member.getFullText()).join("");
    return statement
      .getFullText()
      .replace(/\s*\}$/, (end) => (members?.replace(/^ {4}/gm, "") ?? "") + end);
  });
  writeFileSync(target.fileName, `${imports.join("")}${text.join("")}\n`);
}

/** The members of an interface, and of those that it extends in the same file. */
function membersOf(file, name) {
  const { members, heritageClauses } = file.statements.find((node) => node.name?.text === name);
  const bases = heritageClauses?.[0].types ?? [];
  return [...members, ...bases.flatMap(({ expression }) => membersOf(file, expression.text))];
}

const partName = (method) => `${method[0].toUpperCase()}${method.slice(1)}Method`;

/** Gives each of Enumerable's methods an interface of its own. lib/signatures/mixin.ts says why. */
function nameEachMethod(folder) {
  const whole = parse(join(folder, "signatures/interfaces.d.ts"));
  const target = parse(join(folder, "signatures/mixin.d.ts"));
  const overloads = new Map();
  for (const member of membersOf(whole, "EnumerableMethods")) {
    const name = member.name.text;
    overloads.set(name, (overloads.get(name) ?? "") + member.getFullText());
  }
  const parts = [...overloads].map(
    ([name, text]) => `interface ${partName(name)}<T, F extends Flavor> {${text}\n}\n`,
  );
  const chosen = [...overloads.keys()].map(
    (name) =>
      `("${name}" extends Names ? import("./mixin.js").MixinParts.${partName(name)}<T, F> : unknown)`,
  );
  const named = `type Named<T, F extends Flavor, Names> = ${chosen.join(" &\n")};\n`;
  const known = new Map(importsOf(target));
  const imports = importsOf(whole)
    .filter(([name]) => !known.has(name))
    .map(([name, path]) => importLine(name, path, target.fileName));
  const names = [...overloads.keys()].map((name) => `"${name}"`).join(" | ");
  const text = target.text
    .replace(/(?<=type StandardName = ).*?(?=;)/, names)
    .replace(/type Named<.*?;/s, () => named + parts.join(""));
  writeFileSync(target.fileName, imports.join("") + text);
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
  nameEachMethod(folder);
}
