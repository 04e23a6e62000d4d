// The one form that both answers are turned into. The walk compares all of a node but its traits.

export type Kind =
  | "nil"
  | "boolean"
  | "number"
  | "decimal"
  | "string"
  | "symbol"
  | "time"
  | "date"
  | "regexp"
  | "range"
  | "array"
  | "set"
  | "hash"
  /** An instance, a Struct or a plain object. */
  | "record"
  /** Any other value that has elements. */
  | "iterable"
  /** Another library's date, decimal or id. */
  | "library"
  | "error"
  /** An error that the JS engine raised, which no class of Ruby's stands for. */
  | "engine error"
  | "function"
  | "handle"
  | "hole"
  /** An item or a field that one side lacks. */
  | "nothing"
  /** It agrees with nothing. Its text says why. */
  | "unreadable";

/** What a leniency may want to know about a node. */
export type Trait =
  | "float"
  | "regexp"
  | "hash"
  | "plain"
  | "instance"
  | "iterable"
  | "only iterable"
  | "holds itself"
  | "has variables"
  | "unordered"
  | "call on nil"
  | "iterates nil"
  | "frozen"
  | "from a library";

export interface Field {
  readonly name: string;
  /** A string key is data. A member is a Symbol key or a Struct's, and an attribute is one that Ruby's core gave an error. */
  readonly role: "data" | "member" | "variable" | "attribute";
  /** A field is read when it is first compared, since one that is forgiven may be endless. */
  readonly value: () => Node;
}

export interface Node {
  kind: Kind;
  /** The value of a leaf, the class of an error, or the dots of a Range. */
  text: string;
  /** Empty unless the program has written the class. */
  className: string;
  /** The elements, the ends of a Range, or the keys and values of a Hash in turn. */
  items: Node[];
  fields: Field[];
  traits: Trait[];
  /** Reads what an instance of the port's has under a name that is none of its fields. */
  getter?: (name: string) => Field | undefined;
}

export function node(kind: Kind, text = "", traits: Trait[] = []): Node {
  return { kind, text, className: "", items: [], fields: [], traits };
}

export const NOTHING = node("nothing");

export function primitiveNode(value: null | undefined | boolean | number | bigint | string): Node {
  if (value === undefined || value === null) return node("nil");
  if (typeof value === "string") return node("string", value);
  if (typeof value === "boolean") return node("boolean", String(value));
  if (typeof value === "bigint" || Number.isSafeInteger(value)) {
    return node("number", String(value));
  }
  // Every digit of a large whole number, which `String` would round.
  return Number.isInteger(value)
    ? node("number", String(BigInt(value)))
    : node("number", String(value), ["float"]);
}

export function timeNode(date: Date): Node {
  return node("time", Number.isNaN(+date) ? "Invalid Date" : new Date(+date).toISOString());
}

export function pairsIn({ items }: Node): [key: Node, value: Node][] {
  return items.flatMap((key, at): [Node, Node][] => (at % 2 === 0 ? [[key, items[at + 1]]] : []));
}
