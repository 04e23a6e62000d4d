import {
  bare,
  EQUALITY_OPERATOR,
  functionAround,
  is,
  isCondition,
  isOperand,
  nameOf,
  type Node,
} from "./syntax.js";
import type { Types } from "./types.js";
import type { TSESLint } from "@typescript-eslint/utils";

/** How an edit changes the type of an expression. */
export type Change =
  "gains nil" | "becomes a List" | "becomes another iterable" | "becomes anything";

/** The methods that only collect their block's answers. */
const COLLECTING = /^(map|collect)$/;

/** The expression around a node that gives the node's own value. */
function passingOn(node: Node): Node | undefined {
  const { parent } = node;
  if (is(parent, "ConditionalExpression")) return parent.test === node ? undefined : parent;
  if (is(parent, "SequenceExpression")) {
    return parent.expressions.at(-1) === node ? parent : undefined;
  }
  return is(parent, "ChainExpression", "AwaitExpression", "LogicalExpression") ? parent : undefined;
}

/** The function whose result a node is. */
function functionGiving(node: Node): Node | undefined {
  const { parent } = node;
  if (is(parent, "ReturnStatement")) return functionAround(parent);
  return is(parent, "ArrowFunctionExpression") && parent.body === node ? parent : undefined;
}

function isExported({ parent }: Node): boolean {
  return is(parent, "VariableDeclaration", "VariableDeclarator")
    ? isExported(parent)
    : is(parent, "ExportNamedDeclaration", "ExportDefaultDeclaration");
}

/** Where the values in a file come from, and where they go. */
export class Flow {
  readonly #code: Readonly<TSESLint.SourceCode>;
  readonly #types: Types;

  constructor(code: Readonly<TSESLint.SourceCode>, types: Types) {
    this.#code = code;
    this.#types = types;
  }

  variable(name: string, node: Node): TSESLint.Scope.Variable | undefined {
    let scope: TSESLint.Scope.Scope | null = this.#code.getScope(node);
    while (scope && !scope.set.has(name)) scope = scope.upper;
    return scope?.set.get(name);
  }

  /** The expression behind a node: itself, or what the variable that it names was first set to, if that is of these kinds. */
  origin(given: Node, kinds = /const/): Node {
    const node = bare(given);
    const declarator = is(node, "Identifier") && this.variable(node.name, node)?.defs.at(0)?.node;
    if (!declarator || !is(declarator, "VariableDeclarator") || !is(declarator.id, "Identifier")) {
      return node;
    }
    const { init, parent } = declarator;
    // Only what was set earlier, so that constants that name each other end.
    return init && kinds.test(parent.kind) && init.range[1] <= node.range[0]
      ? this.origin(init, kinds)
      : node;
  }

  /** Each place where a variable, or a parameter, is read. */
  readsOf(name: Node): Node[] {
    const variable = is(name, "Identifier") ? this.variable(name.name, name) : undefined;
    return (variable?.references ?? []).filter((one) => one.isRead()).map((one) => one.identifier);
  }

  /** Each place where a variable is given a value. */
  writesOf(name: Node): Node[] {
    const variable = is(name, "Identifier") ? this.variable(name.name, name) : undefined;
    return (variable?.references ?? []).filter((one) => one.isWrite()).map((one) => one.identifier);
  }

  /** Every place in sight that a node's value reaches: through variables, and out of functions. */
  placesOf(node: Node): Node[] {
    const reached = new Set([node]);
    for (const place of reached) for (const next of this.#stepsFrom(place)) reached.add(next);
    return [...reached];
  }

  /** Those of them where the value is put to use, and not just handed on. */
  usesOf(node: Node): Node[] {
    return this.placesOf(node).filter(
      (place) => isCondition(place) || this.#stepsFrom(place).length === 0,
    );
  }

  #stepsFrom(node: Node): Node[] {
    const { parent } = node;
    if (is(parent, "TSNonNullExpression", "TSAsExpression")) return [parent];
    if (is(parent, "VariableDeclarator") && parent.init === node) return this.readsOf(parent.id);
    if (is(parent, "AssignmentExpression") && parent.right === node) {
      return [
        ...this.readsOf(parent.left),
        ...(is(parent.parent, "ExpressionStatement") ? [] : [parent]),
      ];
    }
    const outer = passingOn(node);
    return outer ? [outer] : (this.#callsOf(functionGiving(node)) ?? []);
  }

  /** The calls of a named function, if they are all its uses. */
  #callsOf(declared: Node | undefined): Node[] | undefined {
    const holder = is(declared, "FunctionDeclaration") ? declared : declared?.parent;
    if (!is(holder, "FunctionDeclaration", "VariableDeclarator") || !holder.id) return undefined;
    const calls = this.readsOf(holder.id).map((read) =>
      is(read.parent, "CallExpression") && read.parent.callee === read ? read.parent : undefined,
    );
    return calls.every((call) => call !== undefined) ? calls : undefined;
  }

  /** Whether the file is sure to compile after this change to the type of a node. */
  allows(change: Change, node: Node, seen: Set<Node> = new Set()): boolean {
    if (seen.has(node)) return true;
    const further = (next: Node, how = change): boolean => this.allows(how, next, seen.add(node));
    const { parent } = node;
    if (isCondition(node) || is(parent, "ExpressionStatement")) return true;
    if (is(parent, "TemplateLiteral")) return !is(parent.parent, "TaggedTemplateExpression");
    if (change === "gains nil" && this.#handlesNil(node)) return true;
    const outer = passingOn(node);
    if (outer) return further(outer);
    if (
      is(parent, "VariableDeclarator") &&
      is(parent.id, "Identifier") &&
      !parent.id.typeAnnotation
    ) {
      if (change !== "gains nil" && this.writesOf(parent.id).length !== 1) return false;
      if (change !== "becomes a List" && isExported(parent)) return false;
      return this.readsOf(parent.id).every((read) => further(read));
    }
    // A List is an array, so only a type that is inferred from it can go wrong.
    if (change === "becomes a List") {
      return !is(parent, "ArrayExpression", "Property") || this.#isOpen(parent, seen);
    }
    if (change === "becomes another iterable" && this.#isIterated(node)) return true;
    if (is(parent, "MemberExpression") && parent.object === node) {
      return change === "gains nil" && parent.optional && further(parent);
    }
    if (isOperand(node)) return false;
    if (is(parent, "ArrayExpression", "Property") && this.#isOpen(parent, seen.add(node))) {
      return true;
    }
    return this.#fitsContext(change, node, further);
  }

  /** Whether an array, or the object of a property, may hold anything. */
  #isOpen(container: Node, seen: Set<Node>): boolean {
    return this.allows(
      "becomes anything",
      is(container, "Property") ? container.parent : container,
      seen,
    );
  }

  #fitsContext(
    change: Change,
    node: Node,
    further: (next: Node, how?: Change) => boolean,
  ): boolean {
    const expected = this.#types.expects(node);
    if (expected === "anything" || (expected === "a value or nil" && change === "gains nil")) {
      return true;
    }
    const declared = functionGiving(node);
    if (!declared || ("returnType" in declared && declared.returnType)) return false;
    const { parent } = declared;
    if (is(parent, "CallExpression") && parent.callee !== declared) {
      if (expected === "void" || expected === undefined) return true;
      return COLLECTING.test(nameOf(parent) ?? "") && further(parent, "becomes anything");
    }
    if (expected !== undefined || isExported(declared)) return expected === "void";
    const isPlain = "async" in declared && !declared.async && !declared.generator;
    return (
      this.#callsOf(declared)?.every((call) =>
        further(call, isPlain ? change : "becomes anything"),
      ) ?? false
    );
  }

  #handlesNil(node: Node): boolean {
    const { parent } = node;
    if (is(parent, "LogicalExpression")) return parent.left === node && parent.operator !== "&&";
    return is(parent, "BinaryExpression") && EQUALITY_OPERATOR.test(parent.operator);
  }

  #isIterated({ parent }: Node): boolean {
    if (is(parent, "SpreadElement")) return !is(parent.parent, "ObjectExpression");
    const isWrapped =
      is(parent, "CallExpression") && /\bfrom$/.test(this.#code.getText(parent.callee));
    return isWrapped || is(parent, "ForOfStatement");
  }
}
