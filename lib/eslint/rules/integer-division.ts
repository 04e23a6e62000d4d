import { calling } from "../cures.js";
import type { LintedFile } from "../file.js";
import { type Cure, typedRule } from "../rule.js";
import { is, isRepeatable, type Node } from "../syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

/** Whether Ruby would have a Float here, because one is written out. */
function isWrittenFloat(node: Node): boolean {
  if (is(node, "Literal")) return typeof node.value === "number" && /^[\d_]*[.e]/i.test(node.raw);
  if (is(node, "UnaryExpression")) return isWrittenFloat(node.argument);
  return is(node, "BinaryExpression") && (isWrittenFloat(node.left) || isWrittenFloat(node.right));
}

function curesFor(
  node: TSESTree.BinaryExpression | TSESTree.AssignmentExpression,
  name: string,
  file: LintedFile,
): Cure[] {
  const { left, right } = node;
  if (is(node, "BinaryExpression")) return [calling(file, node, name, [left, right])];
  return isRepeatable(left)
    ? [calling(file, node, name, [left, right], `${file.textOf(left)} = `)]
    : [];
}

export const integerDivision = typedRule(
  "Disallow / and %, which on Integers round another way in Ruby",
  {
    div: "Ruby's / on Integers rounds down, and is div(a, b). To divide as Floats, write one out: a / 2.0, or (a * 1.0) / b.",
    modulo: "Ruby's % has the sign of the divisor, and is modulo(a, b).",
  },
  (file, report) => {
    function check(node: TSESTree.BinaryExpression | TSESTree.AssignmentExpression): void {
      if (!/^[/%]=?$/.test(node.operator)) return;
      const name = node.operator.startsWith("/") ? "div" : "modulo";
      if (name === "div" && (isWrittenFloat(node.left) || isWrittenFloat(node.right))) return;
      report({ node, messageId: name, cures: curesFor(node, name, file) });
    }
    return { BinaryExpression: check, AssignmentExpression: check };
  },
);
