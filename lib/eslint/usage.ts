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
