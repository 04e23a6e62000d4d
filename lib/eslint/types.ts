import type { ParserServicesWithTypeInformation, TSESTree } from "@typescript-eslint/utils";
import type { Expression, ParameterDeclaration, Type, TypeChecker } from "typescript";

// Nothing here reads TypeScript's flags, whose values change between its versions.

export type CollectionKind = "List" | "Hash" | "HashSet" | "Range" | "Array";

/** A method that only one class has, and the interface that declares it. */
const MARKS: [kind: CollectionKind, method: string, declarer: string][] = [
  ["List", "transpose", "ListMethods"],
  ["Hash", "eachPair", "HashMethods"],
  ["HashSet", "disjoint", "HashSetMethods"],
  ["Range", "overlap", "RangeMethods"],
  ["Array", "indexOf", "Array"],
  ["Array", "indexOf", "ReadonlyArray"],
];

function kindOfType(type: Type): CollectionKind | undefined {
  return MARKS.find(([, method, declarer]) => {
    const declaration = type.getProperty(method)?.declarations?.[0];
    return (
      (declaration?.parent as { name?: { text: string } } | undefined)?.name?.text === declarer
    );
  })?.[0];
}

/** What the rules need to know of the types in a file. */
export class Types {
  readonly #services: ParserServicesWithTypeInformation;
  readonly #checker: TypeChecker;

  constructor(services: ParserServicesWithTypeInformation) {
    this.#services = services;
    this.#checker = services.program.getTypeChecker();
  }

  kindOf(node: TSESTree.Node): CollectionKind | undefined {
    return kindOfType(this.#present(node));
  }

  isFunction(node: TSESTree.Node): boolean {
    return this.#present(node).getCallSignatures().length > 0;
  }

  /** Whether a function would make use of more than so many arguments. */
  takesMoreThan(count: number, block: TSESTree.Node): boolean {
    return this.#present(block)
      .getCallSignatures()
      .some(({ parameters, declaration }) => {
        const hasRest = declaration?.parameters.some(
          (parameter) => "dotDotDotToken" in parameter && parameter.dotDotDotToken,
        );
        return parameters.length > count || hasRest;
      });
  }

  needsMoreThan(count: number, block: TSESTree.Node): boolean {
    return this.#present(block)
      .getCallSignatures()
      .every(({ declaration }) => {
        const parameter = declaration?.parameters[count] as ParameterDeclaration | undefined;
        return (
          parameter !== undefined &&
          !parameter.dotDotDotToken &&
          !this.#checker.isOptionalParameter(parameter)
        );
      });
  }

  isEnumerable(node: TSESTree.Node): boolean {
    return this.#present(node).getProperty("collectConcat") !== undefined;
  }

  /** Whether this is List or Array itself. A subclass's constructor has parameters of its own. */
  isArrayConstructor(node: TSESTree.Node): boolean {
    return /^(List|Array)Constructor$/.test(this.#present(node).getSymbol()?.name ?? "");
  }

  isNumber(node: TSESTree.Node): boolean {
    return this.#is(this.#present(node), this.#checker.getNumberType());
  }

  isString(node: TSESTree.Node): boolean {
    return this.#is(this.#present(node), this.#checker.getStringType());
  }

  holdsStrings(list: TSESTree.Node): boolean {
    return this.#elementsOf(list).every((type) => this.#is(type, this.#checker.getStringType()));
  }

  /** Whether the elements of a List are pairs, or longer tuples. */
  holdsPairs(list: TSESTree.Node): boolean {
    return this.#present(list).getNumberIndexType()?.getProperty("1") !== undefined;
  }

  mayHoldArrays(list: TSESTree.Node): boolean {
    return this.#elementsOf(list).some((type) => /^(List|Array)$/.test(kindOfType(type) ?? ""));
  }

  mayHoldFunctions(list: TSESTree.Node): boolean {
    return this.#elementsOf(list).some((type) => type.getCallSignatures().length > 0);
  }

  mayBeNil(node: TSESTree.Node): boolean {
    return this.#takesNil(this.#of(node));
  }

  mayBeFalse(node: TSESTree.Node): boolean {
    return this.#partsOf(this.#of(node)).some(
      (type) => !type.getSymbol() && this.#is(this.#checker.getFalseType(), type),
    );
  }

  /** Whether a value may be what is true in Ruby and false in JS. */
  mayBeZero(node: TSESTree.Node): boolean {
    return this.#partsOf(this.#of(node)).some((type) => this.#takesZero(type));
  }

  mayGiveZero(block: TSESTree.Node): boolean {
    return this.#present(block)
      .getCallSignatures()
      .flatMap((signature) => this.#partsOf(signature.getReturnType()))
      .some((type) => this.#takesZero(type));
  }

  /** Whether a value may equal another that is not the very same: any object but a function or a bare instance. */
  mayBeEqualByContent(node: TSESTree.Node): boolean {
    return this.#partsOf(this.#present(node)).some((type) => {
      const declared = (type as Type & { target?: Type }).target ?? type;
      const hasEquals = ["equals", "eq", "isSame"].some((name) => type.getProperty(name));
      if (declared.isClass()) return hasEquals || kindOfType(type) !== undefined;
      const isObject = type.getProperties().length > 0 || type.getStringIndexType() !== undefined;
      return isObject && type.getCallSignatures().length === 0 && !this.#isPrimitive(type);
    });
  }

  /** What the place of an expression asks of its type. */
  expects(node: TSESTree.Node): "anything" | "a value or nil" | "a value" {
    const checker = this.#checker;
    const type = checker.getContextualType(
      this.#services.esTreeNodeToTSNodeMap.get(node) as Expression,
    );
    if (!type || /^(any|unknown|void)$/.test(checker.typeToString(type))) return "anything";
    return this.#is(checker.getUndefinedType(), type) ? "a value or nil" : "a value";
  }

  #isPrimitive(type: Type): boolean {
    const checker = this.#checker;
    const primitives = [
      checker.getNumberType(),
      checker.getStringType(),
      checker.getBigIntType(),
      checker.getBooleanType(),
      checker.getESSymbolType(),
    ];
    return primitives.some((primitive) => this.#is(type, primitive));
  }

  #takesNil(type: Type): boolean {
    return [this.#checker.getUndefinedType(), this.#checker.getNullType()].some((nil) =>
      this.#is(nil, type),
    );
  }

  #takesZero(type: Type): boolean {
    const checker = this.#checker;
    if (type.isLiteral()) {
      return typeof type.value === "object" ? type.value.base10Value === "0" : !type.value;
    }
    const zeros = [
      checker.getNumberLiteralType(0),
      checker.getStringLiteralType(""),
      checker.getBigIntType(),
    ];
    // A branded number is an intersection.
    const parts = type.isIntersection() ? type.types : [type];
    return parts.some((part) => !part.getSymbol() && zeros.some((zero) => this.#is(zero, part)));
  }

  #is(type: Type, other: Type): boolean {
    return this.#checker.isTypeAssignableTo(type, other);
  }

  #elementsOf(list: TSESTree.Node): Type[] {
    const element = this.#present(list).getNumberIndexType();
    return element ? this.#partsOf(element) : [];
  }

  #partsOf(type: Type): Type[] {
    const constraint = this.#checker.getBaseConstraintOfType(type) ?? type;
    return constraint.isUnion() ? constraint.types : [constraint];
  }

  #of(node: TSESTree.Node): Type {
    const type = this.#services.getTypeAtLocation(node);
    return this.#checker.getBaseConstraintOfType(type) ?? type;
  }

  #present(node: TSESTree.Node): Type {
    return this.#of(node).getNonNullableType();
  }
}
