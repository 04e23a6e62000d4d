import ts from "typescript";
import { EXPORTS } from "./api.mjs";
import { groupsOf } from "./groups.mjs";

/** The names that some code uses and does not declare. */
export function freeNamesIn(source) {
  const [used, declared] = [new Set(), new Set()];
  const visit = (node) => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    const { parent, text } = node;
    if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) used.add(text);
    else if (
      !ts.isPropertyAccessExpression(parent) &&
      !ts.isObjectLiteralElement(parent) &&
      !ts.isClassElement(parent) &&
      !ts.isTypeElement(parent)
    ) {
      declared.add(text);
    }
  };
  visit(ts.createSourceFile("example.ts", source, ts.ScriptTarget.Latest, true));
  return [...used].filter((name) => !declared.has(name));
}

/** An example under the imports that it needs. Of two exports with one name, it gets that of `entry`. */
export function withImports(source, entry) {
  const imported = freeNamesIn(source)
    .sort((a, b) => a.localeCompare(b, "en"))
    .flatMap((name) => {
      const candidates = EXPORTS.filter((item) => item.name === name);
      return candidates.find((item) => item.entry === entry) ?? candidates.slice(0, 1);
    });
  const specifier = ({ name, kind }) => (kind === "type" ? `type ${name}` : name);
  const lines = groupsOf(imported, (item) => item.entry).map(
    (items) => `import { ${items.map(specifier).join(", ")} } from "${items[0].entry}";\n`,
  );
  return lines.length > 0 ? `${lines.sort().join("")}\n${source}` : source;
}
