import { is, isOperand, nameOf, type Node } from "./syntax.js";
import type { CollectionKind, Types } from "./types.js";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Edit = [range: Readonly<TSESTree.Range>, text: string];

const NO_EDIT: Edit = [[0, 0], ""];

export const before = (node: Node, text: string): Edit => [[node.range[0], node.range[0]], text];
export const after = (node: Node, text: string): Edit => [[node.range[1], node.range[1]], text];

/** A call of a method on a collection that the rules look at. */
export interface MethodCall {
  readonly call: TSESTree.CallExpression;
  readonly member: TSESTree.MemberExpression;
  readonly args: TSESTree.CallExpressionArgument[];
  readonly name: string;
  readonly kind: CollectionKind;
  readonly file: LintedFile;
}

/** What a rule can ask of the file that is being linted, and the edits that it can make there. */
export class LintedFile {
  readonly types: Types;
  readonly #code: Readonly<TSESLint.SourceCode>;
  readonly #readsArrays: boolean;

  constructor(code: Readonly<TSESLint.SourceCode>, types: Types, readsArrays: boolean) {
    this.types = types;
    this.#code = code;
    this.#readsArrays = readsArrays;
  }

  /** The kind of a collection. A plain array has one only where the rule is told to read those. */
  kindOf(node: Node): CollectionKind | undefined {
    const kind = this.types.kindOf(node);
    return kind === "Array" && !this.#readsArrays ? undefined : kind;
  }

  /** The call, if it is of a collection's method with such a name. */
  methodCall(call: TSESTree.CallExpression, names: RegExp): MethodCall | undefined {
    const member = call.callee;
    const name = nameOf(call) ?? "";
    if (!is(member, "MemberExpression") || !names.test(name)) return undefined;
    const kind = this.kindOf(member.object);
    return kind && { call, member, args: call.arguments, name, kind, file: this };
  }

  textOf(node: Node): string {
    return this.#code.getText(node);
  }

  /** The text of an expression, fit to be an argument. */
  argumentText(node: Node): string {
    return is(node, "SequenceExpression") ? `(${this.textOf(node)})` : this.textOf(node);
  }

  /** The text of an expression, fit to have a method called on it. */
  operandText(node: Node): string {
    const isTight = is(
      node,
      "Identifier",
      "ThisExpression",
      "MemberExpression",
      "CallExpression",
      "ArrayExpression",
      "TSNonNullExpression",
    );
    return isTight ? this.textOf(node) : `(${this.textOf(node)})`;
  }

  /** Puts something else after the dot, or a dot and that in place of the brackets. */
  renaming(member: TSESTree.MemberExpression, text: string): Edit {
    if (!member.computed) return [member.property.range, text];
    const bracket = this.#code.getTokenAfter(member.object, ({ value }) => value === "[");
    return [[(bracket ?? member).range[0], member.range[1]], member.optional ? text : `.${text}`];
  }

  /** Makes an export of the package usable at a node. Gives nil if its name is taken there. */
  importing(name: string, node: Node): Edit | undefined {
    const definition = this.#variable(name, node)?.defs.at(0);
    if (!definition) {
      return before(this.#code.ast.body[0], `import { ${name} } from "ruby-enumerable";\n`);
    }
    const { node: specifier } = definition;
    if (!is(specifier, "ImportSpecifier") || !is(specifier.parent, "ImportDeclaration")) {
      return undefined;
    }
    const isValue = specifier.importKind !== "type" && specifier.parent.importKind !== "type";
    return isValue && specifier.parent.source.value === "ruby-enumerable" ? NO_EDIT : undefined;
  }

  /** A `!` after a node that is about to give nil too, where the code around it would not take that. */
  keepingType(node: Node): Edit {
    return this.#places(node).every((place) => this.#takesNil(place)) ? NO_EDIT : after(node, "!");
  }

  /** Whether the code around a node would compile with a value of any type there. */
  takesAnything(node: Node): boolean {
    return this.#places(node).every(
      (place) => !isOperand(place) && this.types.expects(place) === "anything",
    );
  }

  /** The same for any iterable, which may also be spread, looped over or wrapped. */
  takesIterable(node: Node): boolean {
    return this.#places(node).every((place) => {
      const { parent } = place;
      const isWrapped = is(parent, "CallExpression") && /\bfrom$/.test(this.textOf(parent.callee));
      return (
        isWrapped || is(parent, "SpreadElement", "ForOfStatement") || this.takesAnything(place)
      );
    });
  }

  #takesNil(node: Node): boolean {
    const { parent } = node;
    if (is(parent, "MemberExpression") && parent.object === node) return parent.optional;
    if (is(parent, "BinaryExpression") && /^[!=]==?$/.test(parent.operator)) return true;
    return !isOperand(node) && this.types.expects(node) !== "a value";
  }

  /** Where a node's value is used: in its own place, and wherever a variable that holds it is read. */
  #places(node: Node): Node[] {
    const { parent } = node;
    if (is(parent, "ChainExpression")) return this.#places(parent);
    if (
      !is(parent, "VariableDeclarator") ||
      !is(parent.id, "Identifier") ||
      parent.id.typeAnnotation
    ) {
      return [node];
    }
    const references = this.#variable(parent.id.name, node)?.references ?? [];
    return references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier);
  }

  #variable(name: string, node: Node): TSESLint.Scope.Variable | undefined {
    let scope: TSESLint.Scope.Scope | null = this.#code.getScope(node);
    while (scope && !scope.set.has(name)) scope = scope.upper;
    return scope?.set.get(name);
  }
}
