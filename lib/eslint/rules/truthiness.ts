import type { LintedFile } from "../file.js";
import { type Cure, typedRule } from "../rule.js";
import { is, isOperand, type Node } from "../syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

/** Whether only the truth of a node counts, and not its value. */
function isCondition(node: Node): boolean {
  const { parent } = node;
  if (is(parent, "LogicalExpression")) return parent.operator !== "??" && isCondition(parent);
  if (is(parent, "UnaryExpression")) return parent.operator === "!";
  return (
    is(
      parent,
      "IfStatement",
      "WhileStatement",
      "DoWhileStatement",
      "ForStatement",
      "ConditionalExpression",
    ) && parent.test === node
  );
}

function curesFor(node: Node, file: LintedFile): Cure[] {
  const { parent } = node;
  const text = file.operandText(node);
  const curing = (target: Node, cure: string): Cure[] => [
    { label: cure, edits: [[target.range, cure]] },
  ];
  // TypeScript refuses to ask whether a sum or a literal is nil.
  const mayBeAsked =
    file.types.mayBeNil(node) || is(node, "Identifier", "MemberExpression", "CallExpression");
  if (!mayBeAsked || file.types.mayBeFalse(node)) return [];
  if (is(parent, "UnaryExpression")) {
    return curing(parent, isOperand(parent) ? `(${text} == null)` : `${text} == null`);
  }
  if (isCondition(node)) return curing(node, `${text} != null`);
  if (is(parent, "AssignmentExpression") && parent.operator === "||=") {
    return curing(parent, `${text} ??= ${file.argumentText(parent.right)}`);
  }
  if (!is(parent, "LogicalExpression") || parent.operator !== "||" || parent.left !== node) {
    return [];
  }
  const fallback = is(parent.right, "Literal")
    ? file.textOf(parent.right)
    : file.operandText(parent.right);
  return curing(
    parent,
    is(parent.parent, "LogicalExpression") ? `(${text} ?? ${fallback})` : `${text} ?? ${fallback}`,
  );
}

export const truthiness = typedRule(
  "Disallow a number or a string where its truth counts",
  {
    zero: 'This may be 0 or "", which Ruby takes for true. Test for nil with != null, or use ?? and ??=.',
  },
  (file, report) => {
    function check(node: Node | null): void {
      if (!node) return;
      // The left side of a nested one is checked on its own visit.
      if (is(node, "LogicalExpression") && node.operator !== "??") {
        check(node.right);
      } else if (file.types.mayBeZero(node)) {
        report({ node, messageId: "zero", cures: curesFor(node, file) });
      }
    }
    return {
      "IfStatement, WhileStatement, DoWhileStatement, ForStatement, ConditionalExpression": (
        node: TSESTree.ForStatement,
      ) => check(node.test),
      "UnaryExpression[operator='!']": (node: TSESTree.UnaryExpression) => check(node.argument),
      ":matches(LogicalExpression, AssignmentExpression)[operator=/^(\\|\\||&&)=?$/]": (
        node: TSESTree.LogicalExpression,
      ) => check(node.left),
    };
  },
);
