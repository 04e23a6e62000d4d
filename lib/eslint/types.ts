import type { ParserServicesWithTypeInformation, TSESTree } from "@typescript-eslint/utils";
import type { Expression, ParameterDeclaration, Type, TypeChecker } from "typescript";
import { is } from "./syntax.js";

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

const EQUALITIES = ["equals", "eq", "isSame"];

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

  /** Whether `strictNullChecks` is on. Without it, nil fits every type. */
  get knowsNil(): boolean {
    return !this.#is(this.#checker.getUndefinedType(), this.#checker.getNumberType());
  }

  /** Of a union, the kind of a member. This package's collections come before a plain array. */
  kindOf(node: TSESTree.Node): CollectionKind | undefined {
    const kinds = this.#partsOf(this.#present(node)).map(kindOfType);
    return MARKS.find(([kind]) => kinds.includes(kind))?.[0];
  }

  /** Whether a value is of one of several types, nil aside. What compiles on one may not on another. */
  isUnion(node: TSESTree.Node): boolean {
    return this.#present(node).isUnion();
  }

  /** Whether this is a List or an Array, and no tuple or subclass. */
  isBareArray(node: TSESTree.Node): boolean {
    return /^(List|Array)$/.test(this.#present(node).getSymbol()?.name ?? "");
  }

  isUntyped(node: TSESTree.Node): boolean {
    return this.#saysNothing(this.#of(node));
  }

  /** Whether a value is of a type parameter that may stand for a collection, a number or nil. */
  isOpenParameter(node: TSESTree.Node): boolean {
    const type = this.#services.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type])
      .flatMap((part) => (part.isIntersection() ? part.types : [part]))
      .some((part) => {
        if (!part.isTypeParameter()) return false;
        const constraint = this.#checker.getBaseConstraintOfType(part);
        return !constraint || /^(any|unknown|\{\})$/.test(this.#checker.typeToString(constraint));
      });
  }

  /** Whether a value is a Date, a Comparable or another object that has an equality of its own. */
  isValueObject(node: TSESTree.Node): boolean {
    return this.#partsOf(this.#present(node)).some(
      (type) =>
        !this.#isPrimitive(type) &&
        [...EQUALITIES, "compareTo", "getTime"].some((name) => type.getProperty(name)),
    );
  }

  isEnumerator(node: TSESTree.Node): boolean {
    return this.#present(node).getProperty("peekValues") !== undefined;
  }

  /** Whether the part at some position of a List's rows fits what a parameter is now. */
  fitsParameter(list: TSESTree.Node, at: number, parameter: TSESTree.Node): boolean {
    const row = this.#present(list).getNumberIndexType();
    const member = row?.getProperty(String(at));
    const part = member ? this.#checker.getTypeOfSymbol(member) : row?.getNumberIndexType();
    if (part === undefined) return false;
    return is(parameter, "AssignmentPattern")
      ? this.#is(part.getNonNullableType(), this.#of(parameter.left))
      : this.#is(part, this.#of(parameter));
  }

  areAlike(one: TSESTree.Node, other: TSESTree.Node): boolean {
    return this.#of(one) === this.#of(other);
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

  isBigInt(node: TSESTree.Node): boolean {
    return this.#is(this.#present(node), this.#checker.getBigIntType());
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

  /** Whether the elements of the elements may be arrays too. */
  mayNestTwice(list: TSESTree.Node): boolean {
    const mayBeArray = (type: Type): boolean =>
      /^(List|Array)$/.test(kindOfType(type) ?? "") || this.#saysNothing(type);
    return this.#elementsOf(list)
      .filter(mayBeArray)
      .some((type) => this.#partsOf(type.getNumberIndexType() ?? type).some(mayBeArray));
  }

  /** Whether the values of a Hash may be nil or false. */
  mayHoldFalse(hash: TSESTree.Node): boolean {
    const store = this.#present(hash).getProperty("set");
    const value =
      store && this.#checker.getTypeOfSymbol(store).getCallSignatures()[0].parameters[1];
    const type = value && this.#checker.getTypeOfSymbol(value);
    return !type || this.#takesNil(type) || this.#is(this.#checker.getFalseType(), type);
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
      const hasEquals = EQUALITIES.some((name) => type.getProperty(name));
      if (declared.isClass()) return hasEquals || kindOfType(type) !== undefined;
      const isObject = type.getProperties().length > 0 || type.getStringIndexType() !== undefined;
      return isObject && type.getCallSignatures().length === 0 && !this.#isPrimitive(type);
    });
  }

  /** What the place of an expression asks of its type. Nil where the type is inferred from it. */
  expects(node: TSESTree.Node): "anything" | "void" | "a value or nil" | "a value" | undefined {
    const checker = this.#checker;
    const type = checker.getContextualType(
      this.#services.esTreeNodeToTSNodeMap.get(node) as Expression,
    );
    if (!type) return undefined;
    const name = checker.typeToString(type);
    if (name === "void") return name;
    if (name === "any" || name === "unknown") return "anything";
    return this.#is(checker.getUndefinedType(), type) ? "a value or nil" : "a value";
  }

  #saysNothing(type: Type): boolean {
    return /^(any|unknown)$/.test(this.#checker.typeToString(type));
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
