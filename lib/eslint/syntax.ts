import type { TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;

type NodeOf<Type extends string> = Node extends infer One
  ? One extends { type: infer Own extends string }
    ? Type extends `${Own}`
      ? One
      : never
    : never
  : never;

/** Tests the type of a node by its name, so that the enum need not be imported. */
export function is<Type extends `${Node["type"]}`>(
  node: Node | undefined,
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

function functionAround(node: Node | undefined): Node | undefined {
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
export function numberIn(node: Node | undefined): number | undefined {
  if (is(node, "Literal")) return typeof node.value === "number" ? node.value : undefined;
  const magnitude =
    is(node, "UnaryExpression") && node.operator === "-" ? numberIn(node.argument) : undefined;
  return magnitude && -magnitude;
}

/** Whether a value is compared with a number that is written out, as one of JS's indexes is with -1. */
export function isComparedWithNumber({ parent }: Node): boolean {
  return (
    is(parent, "BinaryExpression") &&
    /^[<>!=]/.test(parent.operator) &&
    (numberIn(parent.right) ?? numberIn(parent.left)) !== undefined
  );
}

export function parametersOf(block: Node | undefined): TSESTree.Parameter[] {
  return is(block, "ArrowFunctionExpression", "FunctionExpression") ? block.params : [];
}

/** Whether an expression can be written twice without running anything twice. */
export function isRepeatable(node: Node): boolean {
  if (is(node, "MemberExpression")) return isRepeatable(node.object) && isRepeatable(node.property);
  return is(node, "Identifier", "PrivateIdentifier", "Literal", "ThisExpression");
}
