import { after, type Edit, importEdit, isFromPackage, NO_EDIT } from "./edits.js";
import { Flow } from "./flow.js";
import { is, nameOf, type Node } from "./syntax.js";
import type { CollectionKind, Types } from "./types.js";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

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
  readonly flow: Flow;
  /** The option `plainArrays`, which `configs.strict` sets. With it, a rule also reports what only may differ. */
  readonly isStrict: boolean;
  readonly #code: Readonly<TSESLint.SourceCode>;

  constructor(code: Readonly<TSESLint.SourceCode>, types: Types, isStrict: boolean) {
    this.types = types;
    this.flow = new Flow(code, types);
    this.isStrict = isStrict;
    this.#code = code;
  }

  /** The kind of a collection. A plain array has one only where the rule is told to read those. */
  kindOf(node: Node): CollectionKind | undefined {
    const kind = this.types.kindOf(node);
    return kind === "Array" && !this.isStrict ? undefined : kind;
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

  /** Whether the text of a node stands in the file again. */
  isRepeated(node: Node): boolean {
    return this.#code.text.split(this.textOf(node)).length > 2;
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
      "Super",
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
    const specifier = this.flow.variable(name, node)?.defs.at(0)?.node;
    if (!specifier) return importEdit(this.#code, name, node);
    const isValue = is(specifier, "ImportSpecifier") && specifier.importKind !== "type";
    return isValue && this.textOf(specifier) === name && isFromPackage(specifier.parent)
      ? NO_EDIT
      : undefined;
  }

  /** The export of the package that a node names, under whatever name it was imported. */
  exportNamedBy(node: Node): string | undefined {
    const name = is(node, "MemberExpression") ? node.object : node;
    const specifier =
      is(name, "Identifier") && this.flow.variable(name.name, name)?.defs.at(0)?.node;
    if (!specifier || !isFromPackage(specifier.parent)) return undefined;
    if (is(node, "MemberExpression")) {
      return is(specifier, "ImportSpecifier") ? undefined : this.textOf(node.property);
    }
    return is(specifier, "ImportSpecifier") ? this.textOf(specifier.imported) : undefined;
  }

  /** A `!` after a node that is about to give nil too, where the code around it may not take that. */
  keepingType(node: Node): Edit {
    return this.flow.allows("gains nil", node) ? NO_EDIT : after(node, "!");
  }

  /** Whether the code around a node would compile with a value of any type there. */
  takesAnything(node: Node): boolean {
    return this.flow.allows("becomes anything", node);
  }
}
