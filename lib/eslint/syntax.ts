import type { TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;

export const EQUALITY_OPERATOR = /^[!=]==?$/;
export const COMPARISON_OPERATOR = /^([<>]=?|[!=]==?)$/;

type NodeOf<Type extends string> = Node extends infer One
  ? One extends { type: infer Own extends string }
    ? Type extends `${Own}`
      ? One
      : never
    : never
  : never;

/** Tests the type of a node by its name, so that the enum need not be imported. */
export function is<Type extends `${Node["type"]}`>(
  node: Node | null | undefined,
  ...types: Type[]
): node is NodeOf<Type> {
  return (types as string[]).includes(node?.type as string);
}

/** The name of the function or method that a call calls. */
export function nameOf({ callee }: TSESTree.CallExpression): string | undefined {
  if (is(callee, "Identifier")) return callee.name;
  if (!is(callee, "MemberExpression")) return undefined;
  const { computed, property } = callee;
  if (is(property, "Literal")) return String(property.value);
  return !computed && is(property, "Identifier") ? property.name : undefined;
}

/** The methods that drop their block's answer. */
const VISITS = /^(each|forEach|reverseEach|with(Index|Object)$|times$|loop$|step$|cycle$)/;

/**
 * Whether anything depends on the value of an expression.
 * @param passesOn Methods for which the value is what their block should give anyway.
 */
export function isUsed(node: Node, passesOn?: RegExp): boolean {
  const { parent } = node as Node & { parent: Node };
  if (is(parent, "ExpressionStatement")) return false;
  if (is(parent, "UnaryExpression")) return parent.operator !== "void";
  if (is(parent, "ChainExpression")) return isUsed(parent, passesOn);
  if (is(parent, "LogicalExpression")) return parent.left === node || isUsed(parent, passesOn);
  if (is(parent, "ConditionalExpression")) return parent.test === node || isUsed(parent, passesOn);
  if (is(parent, "SequenceExpression")) {
    return parent.expressions.at(-1) === node && isUsed(parent, passesOn);
  }
  if (is(parent, "ForStatement")) return parent.test === node;
  const block = is(parent, "ReturnStatement") ? functionAround(parent) : parent;
  if (
    !is(block, "ArrowFunctionExpression", "FunctionExpression") ||
    !is(block.parent, "CallExpression")
  ) {
    return true;
  }
  const name = nameOf(block.parent) ?? "";
  return !VISITS.test(name) && !passesOn?.test(name);
}

export function functionAround(node: Node | undefined): Node | undefined {
  return !node || node.type.includes("Function") ? node : functionAround(node.parent);
}

/** Whether the syntax around a node does something with its value that only certain types allow. */
export function isOperand(node: Node): boolean {
  const { parent } = node;
  if (is(parent, "UnaryExpression")) return !/^(!|void|typeof)$/.test(parent.operator);
  if (is(parent, "AssignmentExpression")) return parent.operator !== "=";
  if (is(parent, "VariableDeclarator")) return !is(parent.id, "Identifier");
  return (
    is(
      parent,
      "MemberExpression",
      "BinaryExpression",
      "SpreadElement",
      "ForOfStatement",
      "UpdateExpression",
    ) ||
    (is(parent, "CallExpression") && parent.callee === node)
  );
}

/** The value of a number that is written out, with its sign. */
export function numberIn(node: Node | null | undefined): number | undefined {
  if (is(node, "Literal")) return typeof node.value === "number" ? node.value : undefined;
  const magnitude =
    is(node, "UnaryExpression") && node.operator === "-" ? numberIn(node.argument) : undefined;
  return magnitude && -magnitude;
}

/** Whether a value is compared with -1, or by its sign, as one of JS's indexes is. */
export function isTestedAsIndex({ parent }: Node): boolean {
  if (is(parent, "UnaryExpression")) return parent.operator === "~";
  if (is(parent, "SwitchStatement")) return parent.cases.some(({ test }) => numberIn(test) === -1);
  if (!is(parent, "BinaryExpression") || !COMPARISON_OPERATOR.test(parent.operator)) return false;
  const other = numberIn(parent.right) ?? numberIn(parent.left);
  return other === -1 || (other === 0 && /^[<>]/.test(parent.operator));
}

/** Whether only the truth of a node counts, and not its value. */
export function isCondition(node: Node): boolean {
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

/** An expression without what only the compiler reads. */
export function bare(node: Node): Node {
  const isWrapper = is(
    node,
    "TSNonNullExpression",
    "TSAsExpression",
    "TSSatisfiesExpression",
    "ChainExpression",
  );
  return isWrapper ? bare(node.expression) : node;
}

/** `a.length`, `a.size` or `a.count()`, which in Ruby is never false. */
export function isCount(given: Node): boolean {
  const node = bare(given);
  if (is(node, "CallExpression")) return /^(count|size)$/.test(nameOf(node) ?? "");
  if (!is(node, "MemberExpression") || node.computed) return false;
  return /^(length|size)$/.test(node.property.name);
}

/** The call of a method on this node, if that is what it stands in. */
export function callOn(node: Node): TSESTree.CallExpression | undefined {
  const { parent } = node;
  if (!is(parent, "MemberExpression") || parent.object !== node) return undefined;
  return is(parent.parent, "CallExpression") && parent.parent.callee === parent
    ? parent.parent
    : undefined;
}

export function parametersOf(block: Node | undefined): TSESTree.Parameter[] {
  return is(block, "ArrowFunctionExpression", "FunctionExpression") ? block.params : [];
}

/** Whether an expression can be written twice without running anything twice. */
export function isRepeatable(node: Node): boolean {
  if (numberIn(node) !== undefined) return true;
  if (is(node, "MemberExpression")) return isRepeatable(node.object) && isRepeatable(node.property);
  return is(node, "Identifier", "PrivateIdentifier", "Literal", "ThisExpression");
}
