import { calling } from "../fixes.js";
import type { LintedFile } from "../file.js";
import { type Fix, typedRule } from "../rule.js";
import { EQUALITY_OPERATOR, is, isCount, isRepeatable, type Node, numberIn } from "../syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

type Operation = TSESTree.BinaryExpression | TSESTree.AssignmentExpression;

const FLOAT_CONSTANT = /^(Math\.[A-Z]\w*|Number\.(EPSILON|M\w+_VALUE|\w+_INFINITY)|Infinity|NaN)$/;
const FLOAT_FUNCTION =
  /^((Number\.)?parseFloat|performance\.now|Math\.(random|sqrt|cbrt|hypot|exp|log\w*|a?(sin|cos|tan)[h2]?))$/;

/** Whether it can be seen that Ruby would have a Float here. A variable that starts as one stays one. */
function isFloat(given: Node, file: LintedFile): boolean {
  const node = file.flow.origin(given, /const|let|var/);
  if (is(node, "Literal")) return typeof node.value === "number" && /^[\d_]*[.e]/i.test(node.raw);
  if (is(node, "UnaryExpression")) {
    return /^[-+]$/.test(node.operator) && isFloat(node.argument, file);
  }
  if (is(node, "BinaryExpression")) {
    return (
      /^([-+*/%]|\*\*)$/.test(node.operator) &&
      (isFloat(node.left, file) || isFloat(node.right, file))
    );
  }
  if (!is(node, "CallExpression")) return FLOAT_CONSTANT.test(file.textOf(node));
  const name = file.textOf(node.callee);
  return /^Math\.(abs|pow)$/.test(name)
    ? node.arguments.some((arg) => isFloat(arg, file))
    : FLOAT_FUNCTION.test(name);
}

/** Whoever rounds a quotient knows that it has a fraction. */
function isRounded({ parent }: Node, file: LintedFile): boolean {
  if (is(parent, "BinaryExpression", "UnaryExpression")) return isRounded(parent, file);
  return (
    is(parent, "CallExpression") &&
    /^Math\.(floor|ceil|round|trunc)$/.test(file.textOf(parent.callee))
  );
}

/** The sign of a remainder does not matter to a test for zero, or where no operand is negative. */
function isSameRemainder({ left, right, parent }: Operation): boolean {
  const isPositive = (node: Node): boolean => isCount(node) || (numberIn(node) ?? -1) >= 0;
  const isEquality = is(parent, "BinaryExpression") && EQUALITY_OPERATOR.test(parent.operator);
  return (
    (isEquality && (numberIn(parent.right) ?? numberIn(parent.left)) === 0) ||
    (isPositive(left) && isPositive(right))
  );
}

function fixesFor(node: Operation, name: string, file: LintedFile): Fix[] {
  const { left, right } = node;
  const { types } = file;
  const areAll = (test: (side: Node) => boolean): boolean => test(left) && test(right);
  const fits = areAll((side) => types.isNumber(side)) || areAll((side) => types.isBigInt(side));
  if (!fits || types.isUntyped(left) || types.isUntyped(right)) return [];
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
    function check(node: Operation): void {
      if (!/^[/%]=?$/.test(node.operator)) return;
      const name = node.operator.startsWith("/") ? "div" : "modulo";
      const isMeant =
        name === "div"
          ? isFloat(node.left, file) || isFloat(node.right, file) || isRounded(node, file)
          : isSameRemainder(node);
      if (isMeant) return;
      const guess =
        name === "div" ? "both are Integers" : "the result should have the divisor's sign";
      report({ node, messageId: name, guess, fixes: fixesFor(node, name, file) });
    }
    return { BinaryExpression: check, AssignmentExpression: check };
  },
);
