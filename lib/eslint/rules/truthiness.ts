import type { LintedFile } from "../file.js";
import { ZERO_IS_TRUE } from "../meanings/messages.js";
import { type Fix, typedRule } from "../rule.js";
import { is, isCondition, isCount, isOperand, nameOf, type Node } from "../syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

/** Whether no line of Ruby would be written so, which shows that JS's truth is meant. */
function isJsIdiom(node: Node, file: LintedFile): boolean {
  const { parent } = node;
  const origin = file.flow.origin(node);
  if (isCount(origin)) return true;
  if (is(parent, "UnaryExpression")) {
    return is(parent.parent, "UnaryExpression") && parent.parent.operator === "!";
  }
  if (!is(parent, "LogicalExpression")) return false;
  const outer = parent.parent;
  if (is(outer, "UnaryExpression") && isJsIdiom(parent, file)) return true;
  // A tie-break: `compare(a, b) || …`, or `a - b || …`.
  const isOrder = is(origin, "CallExpression")
    ? /^(compare\w*|\w+Compare|cmp)$/.test(nameOf(origin) ?? "")
    : is(origin, "BinaryExpression") && origin.operator === "-";
  return parent.operator === "||" && isOrder;
}

function fixesFor(node: Node, file: LintedFile): Fix[] {
  const { parent } = node;
  const text = file.operandText(node);
  const curing = (target: Node, fix: string): Fix[] => [
    { label: fix, edits: [[target.range, fix]] },
  ];
  if (file.types.mayBeFalse(node) || file.types.isOpenParameter(node)) return [];
  if (is(parent, "AssignmentExpression") && parent.operator === "||=") {
    return curing(parent, `${text} ??= ${file.argumentText(parent.right)}`);
  }
  // A test for nil of what is never nil would have one answer for good.
  if (!file.types.mayBeNil(node)) return [];
  if (is(parent, "UnaryExpression")) {
    const needsBrackets =
      isOperand(parent) ||
      is(
        parent.parent,
        "UnaryExpression",
        "AwaitExpression",
        "TSAsExpression",
        "TSSatisfiesExpression",
      );
    return curing(parent, needsBrackets ? `(${text} == null)` : `${text} == null`);
  }
  if (isCondition(node)) return curing(node, `${text} != null`);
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
      } else if (
        (file.types.mayBeZero(node) || file.types.isOpenParameter(node)) &&
        !isJsIdiom(node, file)
      ) {
        report({ node, messageId: "zero", guess: ZERO_IS_TRUE, fixes: fixesFor(node, file) });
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
