import type { Edit } from "./edits.js";
import type { LintedFile } from "./file.js";
import { is, type Node, parametersOf } from "./syntax.js";

// Blocks that may be Ruby's `|key, value|`, written as two parameters.

/** Makes one pair of a block's parameters. Gives nil where a pattern cannot say the same. */
export function pairPattern(
  file: LintedFile,
  parameters: Node[],
  isReversed = false,
): Edit | undefined {
  const isAnnotated = (one: Node): boolean =>
    is(one, "AssignmentPattern")
      ? isAnnotated(one.left)
      : "typeAnnotation" in one && one.typeAnnotation !== undefined;
  const canMove = (one: Node): boolean =>
    is(one, "Identifier") ? one.name !== "this" : !is(one, "RestElement") && !isAnnotated(one);
  if (parameters.length !== 2 || !parameters.every(canMove)) return undefined;
  const names = parameters.map((one) => (is(one, "Identifier") ? one.name : file.textOf(one)));
  const ordered = isReversed ? names.reverse() : names;
  return [[parameters[0].range[0], parameters[1].range[1]], `[${ordered.join(", ")}]`];
}

/** Whether a block compiles whatever the type of this parameter becomes. */
export function takesAnyType(file: LintedFile, parameter: Node | null): boolean {
  if (!is(parameter, "Identifier")) return parameter === null;
  const references = file.flow.variable(parameter.name, parameter)?.references ?? [];
  return references.every((one) => !one.isWrite() && file.takesAnything(one.identifier));
}

/** Whether a block's names, or what it does with the first, show that it expects a row and an index. */
export function expectsRowAndIndex(file: LintedFile, block: Node): boolean {
  const [first, second] = parametersOf(block);
  if (is(first, "ArrayPattern", "ObjectPattern")) return true;
  const isTakenApart = file.flow
    .readsOf(first)
    .some(
      ({ parent }) =>
        is(parent, "MemberExpression", "SpreadElement") ||
        (is(parent, "VariableDeclarator") && is(parent.id, "ArrayPattern")),
    );
  const [row, index] = [first, second].map((one) => (is(one, "Identifier") ? one.name : ""));
  const looksLikeIndex = /^_?(i|at|idx|index|pos|position)$|Index$/.test(index);
  return isTakenApart || looksLikeIndex || /^_?(p|pair|row|entry|tuple|slice|window)$/.test(row);
}
