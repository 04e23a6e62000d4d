import {
  ALONE,
  ArgumentError,
  Hash,
  HashSet,
  IndexError,
  inspect,
  KeyError,
  List,
  NoMethodError,
  Range,
  SEPARATOR,
  StopIteration,
  ZeroDivisionError,
} from "../index.js";
import { isArray, isDate, isNil, isRegExp, isSet, isTable, pairsOf } from "../values/guards.js";
import { checkDepth } from "../values/nesting.js";

/**
 * A value on its way to or from Ruby: a tag, and text or the positions of other nodes. A message is
 * a flat list of nodes, so that shared and cyclic values keep their shape.
 */
export type Node = [tag: string, text: string, ...parts: number[]];

/** Adds a value to `nodes`, and gives its position. */
export function encoder(nodes: Node[]): (value: unknown) => number {
  const positions = new Map<unknown, number>();
  const encode = (value: unknown, depth = 0): number => {
    const known = positions.get(value);
    if (known !== undefined) return known;
    checkDepth(depth);
    const [tag, text, parts] = describe(value);
    const node: Node = [tag, text];
    const position = nodes.push(node) - 1;
    if (parts) positions.set(value, position);
    for (const part of parts ?? []) node.push(encode(part, depth + 1));
    return position;
  };
  return (value) => encode(value);
}

function describe(value: unknown): [tag: string, text: string, parts?: Iterable<unknown>] {
  if (isNil(value)) return ["nil", ""];
  if (typeof value === "boolean") return [String(value), ""];
  if (typeof value === "bigint") return ["integer", String(value)];
  if (typeof value === "number") {
    if (Object.is(value, -0)) return ["float", "-0.0"];
    return [Number.isSafeInteger(value) ? "integer" : "float", String(value)];
  }
  // Half of a surrogate pair has no UTF-8.
  if (typeof value === "string" && !/\p{Cs}/u.test(value)) return ["string", value];
  if (value === SEPARATOR) return ["symbol", "_separator"];
  if (value === ALONE) return ["symbol", "_alone"];
  if (value instanceof Range) {
    return ["range", value.excludeEnd ? "..." : "..", [value.begin, value.end]];
  }
  if (isArray(value)) return ["array", "", value];
  if (isSet(value)) return ["set", "", value];
  if (isTable(value)) return ["hash", "", [...pairsOf(value)].flat()];
  if (isDate(value) && !Number.isNaN(+value)) return ["time", String(+value)];
  if (isRegExp(value)) return ["regexp", value.source, [value.ignoreCase, value.dotAll]];
  throw new TypeError(`${inspect(value)} cannot be passed to Ruby: only data can`);
}

const ERRORS = {
  ArgumentError,
  IndexError,
  KeyError,
  NoMethodError,
  StopIteration,
  ZeroDivisionError,
  TypeError,
  RangeError,
};

/** Gives the value at a position of `nodes`. */
export function decoder(nodes: Node[]): (position: number) => unknown {
  const containers = new Map<number, unknown>();
  const decode = (position: number): unknown => {
    if (containers.has(position)) return containers.get(position);
    const [tag, text, ...parts] = nodes[position];
    // A container is noted before it is filled, because it may hold itself.
    const noted = <Container>(container: Container): Container => {
      containers.set(position, container);
      return container;
    };
    switch (tag) {
      case "true":
      case "false":
        return tag === "true";
      case "integer":
        return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
      case "float":
        return Number(text);
      case "string":
        return text;
      case "time":
        return new Date(Number(text));
      case "regexp":
        return new RegExp(text, (decode(parts[0]) ? "i" : "") + (decode(parts[1]) ? "s" : ""));
      case "range":
        return new Range(decode(parts[0]), decode(parts[1]), { excludeEnd: text === "..." });
      case "array": {
        const list = noted(new List());
        for (const part of parts) list.push(decode(part));
        return list;
      }
      case "set":
        return parts.reduce((set, part) => set.add(decode(part)), noted(new HashSet()));
      case "hash": {
        const hash = noted(new Hash());
        for (let at = 0; at < parts.length; at += 2) {
          hash.set(decode(parts[at]), decode(parts[at + 1]));
        }
        return hash;
      }
      case "error": {
        const type = Object.hasOwn(ERRORS, text) ? ERRORS[text as keyof typeof ERRORS] : Error;
        const error = new type(String(decode(parts[0])));
        if (error instanceof StopIteration) error.result = decode(parts[1]);
        return Object.assign(error, { name: text });
      }
      default:
        return undefined;
    }
  };
  return decode;
}
