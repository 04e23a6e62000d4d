import type { ParserServicesWithTypeInformation, TSESTree } from "@typescript-eslint/utils";
import type { Type, TypeChecker } from "typescript";

// Nothing here reads TypeScript's flags, whose values change between its versions.

export type Kind = "List" | "Hash" | "HashSet";

/** A method that only one class has, and the interface that declares it. */
const MARKS: Record<Kind, [method: string, declarer: string]> = {
  List: ["transpose", "ListMethods"],
  Hash: ["eachPair", "HashMethods"],
  HashSet: ["disjoint", "HashSetMethods"],
};

/** What the rule needs to know of the types in a file. */
export class Types {
  readonly #services: ParserServicesWithTypeInformation;
  readonly #checker: TypeChecker;

  constructor(services: ParserServicesWithTypeInformation) {
    this.#services = services;
    this.#checker = services.program.getTypeChecker();
  }

  kindOf(node: TSESTree.Node): Kind | undefined {
    const type = this.#of(node);
    return (Object.keys(MARKS) as Kind[]).find((kind) => {
      const [method, declarer] = MARKS[kind];
      const declaration = type.getProperty(method)?.declarations?.[0];
      return (
        (declaration?.parent as { name?: { text: string } } | undefined)?.name?.text === declarer
      );
    });
  }

  isFunction(node: TSESTree.Node): boolean {
    return this.#of(node).getCallSignatures().length > 0;
  }

  /** Whether the elements of a List are pairs, or longer tuples. */
  holdsPairs(list: TSESTree.Node): boolean {
    const element = this.#of(list).getNumberIndexType();
    return element?.getProperty("1") !== undefined;
  }

  /** Whether a function may answer with what is true in Ruby and false in JS. */
  mayGiveZero(block: TSESTree.Node): boolean {
    return this.#of(block)
      .getCallSignatures()
      .map((signature) => this.#constraintOf(signature.getReturnType()))
      .flatMap((type) => (type.isUnion() ? type.types : [type]))
      .some((type) => this.#mayBeZero(type));
  }

  #mayBeZero(type: Type): boolean {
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
    return parts.some(
      (part) => !part.getSymbol() && zeros.some((zero) => checker.isTypeAssignableTo(zero, part)),
    );
  }

  #constraintOf(type: Type): Type {
    return this.#checker.getBaseConstraintOfType(type) ?? type;
  }

  #of(node: TSESTree.Node): Type {
    return this.#constraintOf(this.#services.getTypeAtLocation(node)).getNonNullableType();
  }
}
