import type { LintedFile } from "../file.js";
import { isGuarded } from "../guarding.js";
import { COUNTS_FROM_END, indexingFixes, isIndexing } from "../indexing.js";
import { typedRule } from "../rule.js";
import { is, type Node, numberIn } from "../syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

/** The functions whose answer is negative if an argument is. */
const KEEPS_SIGN = /^(div|Math\.(floor|ceil|round|trunc|min))$/;

/** Whether a subtraction or a negation can be seen in an expression, also through a `const`. */
function mayBeNegative(given: Node, file: LintedFile): boolean {
  const node = file.flow.origin(given);
  const some = (...parts: Node[]): boolean => parts.some((part) => mayBeNegative(part, file));
  if (is(node, "UnaryExpression", "UpdateExpression")) return node.operator.startsWith("-");
  if (is(node, "BinaryExpression")) return node.operator === "-" || some(node.left, node.right);
  if (is(node, "LogicalExpression")) return some(node.left, node.right);
  if (is(node, "ConditionalExpression")) return some(node.consequent, node.alternate);
  return (
    is(node, "CallExpression") &&
    KEEPS_SIGN.test(file.textOf(node.callee)) &&
    some(...node.arguments)
  );
}

/** `a[a.length - 1]` is negative only when `a` is empty, and then Ruby has no element either. */
function isLastIndex({ object, property }: TSESTree.MemberExpression, file: LintedFile): boolean {
  const index = file.textOf(file.flow.origin(property)).replace(/\s/g, "");
  return ["length", "size"].some((name) => index === `${file.textOf(object)}.${name}-1`);
}

export const computedIndex = typedRule(
  "Disallow an index that is worked out by subtraction, and so may be negative",
  {
    computed:
      "If this index is ever negative, JS finds no element. Ruby's a[i] is at(i), and its a[i] = value is a List's store(i, value).",
  },
  (file, report) => ({
    MemberExpression(member): void {
      const { property, computed } = member;
      if (!computed || numberIn(property) !== undefined || !mayBeNegative(property, file)) return;
      if (!isIndexing(member, file) || isLastIndex(member, file)) return;
      if (isGuarded(file.flow.origin(property), member, file)) return;
      const fixes = indexingFixes(member, file);
      report({ node: property, messageId: "computed", guess: COUNTS_FROM_END, fixes });
    },
  }),
);
