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

/** Each of our doc comments on a symbol. */
function docsOf(symbol) {
  const comments = (symbol.declarations ?? [])
    .filter((node) => isOurs(node) && isShown(node))
    .flatMap((node) => ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc));
  return [...new Set(comments)].map(({ comment, tags = [] }) => {
    const tagged = (name) =>
      tags
        .filter(({ tagName }) => tagName.text === name)
        .map((tag) => ts.getTextOfJSDocComment(tag.comment));
    return {
      text: ts.getTextOfJSDocComment(comment) ?? "",
      examples: tagged("example"),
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

function memberOf(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  const calls = textsOf(type.getCallSignatures(), symbol.name);
  const optional = symbol.flags & ts.SymbolFlags.Optional ? "?" : "";
  const asProperty = () =>
    `${symbol.name}${optional}: ${checker.typeToString(type, undefined, FORMAT)}`;
  return {
    name: symbol.name,
    docs: docsOf(symbol),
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
      return { ...described, signatures: textsOf(value.getCallSignatures(), name) };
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
