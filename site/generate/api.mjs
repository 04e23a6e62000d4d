import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./paths.mjs";

// Reads the public API from the built declarations, as a user's editor does.

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The name of each entry point, and its declarations. */
export const ENTRIES = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.import)
  .map(([path, { import: files }]) => [manifest.name + path.slice(1), join(ROOT, files.types)]);

const program = ts.createProgram(
  ENTRIES.map(([, path]) => path),
  { strict: true, lib: ["lib.esnext.d.ts"], types: ["node"], module: ts.ModuleKind.NodeNext },
);
const checker = program.getTypeChecker();
const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const fileOf = (node) => node.getSourceFile().fileName;
const isOurs = (node) => !fileOf(node).includes("/node_modules/");

/** The overloads for a union of Lists repeat the others, and never apply to a single List. */
const isShown = (node) => !node || !fileOf(node).endsWith("/unions.d.ts");

function isPublic({ name, valueDeclaration }) {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return (
    !/^(__@|#|prototype$)/.test(name) && !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier)
  );
}

/** An example, after the class that it borrows from an earlier example in its file. */
function withItsClass(example, { text }) {
  const [, name] = /\bnew (\w+)/.exec(example) ?? [];
  if (!name || example.includes(`class ${name}`)) return example;
  const [declaration] = new RegExp(`^ \\* class ${name}\\b.*?^ \\* \\}$`, "ms").exec(text) ?? [];
  return declaration ? `${declaration.replace(/^ \* ?/gm, "")}\n${example}` : example;
}

/** Each of our doc comments on a symbol. */
function docsOf(symbol) {
  const comments = (symbol.declarations ?? [])
    .filter((node) => isOurs(node) && isShown(node))
    .flatMap((node) => ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc));
  return [...new Set(comments)].map((doc) => {
    const { comment, tags = [] } = doc;
    const tagged = (name) =>
      tags
        .filter(({ tagName }) => tagName.text === name)
        .map((tag) => ts.getTextOfJSDocComment(tag.comment));
    return {
      text: ts.getTextOfJSDocComment(comment) ?? "",
      parameters: tags
        .filter(ts.isJSDocParameterTag)
        .map((tag) => ({ name: tag.name.getText(), text: ts.getTextOfJSDocComment(tag.comment) })),
      examples: tagged("example").map((example) => withItsClass(example, doc.getSourceFile())),
      throws: tagged("throws"),
      deprecated: tagged("deprecated"),
    };
  });
}

const textsOf = (signatures, name) =>
  signatures
    .filter(({ declaration }) => isShown(declaration))
    .map((signature) => name + checker.signatureToString(signature, undefined, FORMAT))
    // A constructor repeats the variance of its class, which is no valid syntax there.
    .map((text) => text.replace(/(?<=<|, )(in )?out /g, ""));

/** The members of each parameter that is an object of options. */
function optionsOf(signatures) {
  const types = signatures
    .flatMap(({ parameters }) => parameters)
    .map((parameter) => checker.getNonNullableType(checker.getTypeOfSymbol(parameter)))
    .filter(({ symbol }) => /(Options|Builder)$/.test(symbol?.name));
  return [...new Map(types.flatMap(membersOf).map((member) => [member.name, member])).values()];
}

function memberOf(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const calls = textsOf(type.getCallSignatures(), symbol.name);
  const optional = symbol.flags & ts.SymbolFlags.Optional ? "?" : "";
  const asProperty = () =>
    `${symbol.name}${optional}: ${checker.typeToString(type, undefined, FORMAT)}`;
  return {
    name: symbol.name,
    docs: docsOf(symbol),
    options: optionsOf(type.getCallSignatures()),
    isOurs: symbol.declarations?.some(isOurs) ?? false,
    signatures: calls.length > 0 ? [...new Set(calls)] : [asProperty()],
  };
}

const membersOf = (type) => type.getProperties().filter(isPublic).map(memberOf);

function kindOf(symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Value)) return "type";
  const type = checker.getTypeOfSymbol(symbol);
  if (type.getConstructSignatures().length > 0) return "class";
  return type.getCallSignatures().length > 0 ? "function" : "constant";
}

/** A declaration as it is written, without its comments. */
function sourceOf(symbol) {
  const printer = ts.createPrinter({ removeComments: true });
  return symbol.declarations
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join("\n")
    .replace(/^(export |declare )+/gm, "");
}

function exportOf(entry, alias) {
  const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
  const { name } = alias;
  const kind = alias.declarations.some(ts.isTypeOnlyExportDeclaration) ? "type" : kindOf(symbol);
  const described = { entry, name, kind, docs: docsOf(symbol), members: [], statics: [] };
  const value = checker.getTypeOfSymbol(symbol);
  const instance = checker.getDeclaredTypeOfSymbol(symbol);
  switch (kind) {
    case "function":
      return {
        ...described,
        signatures: textsOf(value.getCallSignatures(), name),
        options: optionsOf(value.getCallSignatures()),
      };
    case "class":
      return {
        ...described,
        signatures: textsOf(value.getConstructSignatures(), `new ${name}`),
        members: membersOf(instance),
        statics: membersOf(value).filter((member) => member.isOurs),
      };
    default: {
      const isDeclaredHere = ({ declarations }) =>
        declarations?.some(({ parent }) => symbol.declarations.includes(parent));
      const own =
        kind === "type" ? instance.getProperties().filter(isPublic).filter(isDeclaredHere) : [];
      return { ...described, source: sourceOf(symbol), members: own.map(memberOf) };
    }
  }
}

/** Everything that the package exports by name. */
export const EXPORTS = ENTRIES.flatMap(([entry, path]) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .filter(({ name }) => name !== "default")
    .map((symbol) => exportOf(entry, symbol)),
);

const declaredTypes = program
  .getSourceFiles()
  .filter(isOurs)
  .flatMap(({ statements }) =>
    statements.filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)),
  )
  .map(({ name }) => checker.getSymbolAtLocation(name));

/** A type that signatures name but the package does not export, if only one has this name. */
export function helperType(name) {
  const [symbol, other] = new Set(declaredTypes.filter((type) => type.name === name));
  return symbol && !other ? { name, docs: docsOf(symbol), source: sourceOf(symbol) } : undefined;
}
