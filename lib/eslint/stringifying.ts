import type { LintedFile } from "./file.js";
import { is, type Node } from "./syntax.js";
import type { TSESLint } from "@typescript-eslint/utils";

/**
 * Listens for each value that JS turns into a string: in a template, beside `+`, or by `String`.
 * @param check Gets the value, and the node that would have to be replaced to write it another way.
 */
export function onStringified(
  file: LintedFile,
  check: (value: Node, whole: Node) => void,
): TSESLint.RuleListener {
  const { types } = file;
  return {
    TemplateLiteral({ parent, expressions }): void {
      if (!is(parent, "TaggedTemplateExpression")) expressions.forEach((part) => check(part, part));
    },
    "BinaryExpression, AssignmentExpression"(node: Node): void {
      if (!is(node, "BinaryExpression", "AssignmentExpression") || !/^\+=?$/.test(node.operator)) {
        return;
      }
      const { left, right } = node;
      if (types.isUntyped(left) || types.isUntyped(right)) return;
      if (types.isString(left)) check(right, right);
      if (node.operator === "+" && types.isString(right)) check(left, left);
    },
    "CallExpression[callee.name='String'][arguments.length=1]"(call: Node): void {
      if (is(call, "CallExpression")) check(call.arguments[0], call);
    },
  };
}
