import { equals } from "../values/equality.js";
import { isDate, isNumeric, isObject } from "../values/guards.js";
import { Decoder } from "./decoder.js";
import { Unreadable } from "./unreadable.js";
import type { WireNode } from "./wire.js";

/** A value of Ruby's that a port may give in several forms. */
export class Leaf {
  readonly #text: string;
  readonly agreesWith: (port: unknown, tolerance: number) => boolean;

  constructor(text: string, agreesWith: Leaf["agreesWith"]) {
    this.#text = text;
    this.agreesWith = agreesWith;
  }

  inspect(): string {
    return this.#text;
  }
}

/** Whether a Date, or the JSON of a library's point in time in any zone, is this instant. */
export function isAtTime(port: unknown, time: number): boolean {
  if (typeof port !== "string") return isDate(port) && +port === time;
  return /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(port) && Date.parse(port) === time;
}

export function isClose(float: number, port: unknown, tolerance: number): boolean {
  if (!isNumeric(port)) return false;
  const gap = Math.abs(float - Number(port));
  if (!Number.isFinite(gap) || tolerance === 0) return equals(float, port);
  return gap <= tolerance * Math.max(Math.abs(float), Math.abs(Number(port)));
}

/** A decimal as its significant digits and an exponent. */
function normalForm(text: string): string {
  const match = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return text;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return "0";
  return `${sign}.${digits.replace(/0+$/, "")}e${digits.length - fraction.length + Number(exponent)}`;
}

/** What Ruby tells of an instance besides its elements or members. */
export interface RubyInstance {
  /** Empty for a class that has none. */
  readonly className: string;
  /** The instance variables of a Struct or an Enumerable, where they count. */
  readonly fields: Record<string, unknown>;
}

/** A Decoder that remembers what `assertSame` needs to know of Ruby's side. */
export class ComparingDecoder extends Decoder {
  readonly #nodes = new WeakMap<object, WireNode>();
  readonly #symbolKeys = new WeakMap<object, Set<unknown>>();
  readonly #instances = new WeakMap<object, RubyInstance>();

  /** Whether a key is a Symbol, a member or a field, and not a string of data. */
  isName(table: object, key: unknown): key is string {
    return this.isRecord(table) || this.#symbolKeys.get(table)?.has(key) === true;
  }

  /** Whether this was a Struct or an instance, and not a Hash. */
  isRecord(table: object): boolean {
    return this.#nodes.get(table)?.[0] === "record";
  }

  /** Whether these are instance variables, which read as nil until they are set. */
  areVariables(table: object): boolean {
    return this.#nodes.get(table)?.[1] === "variables";
  }

  holdsItself(elements: object): boolean {
    return this.#nodes.get(elements)?.[1] === "holds itself";
  }

  instanceOf(value: object): RubyInstance | undefined {
    return this.#instances.get(value);
  }

  /** How an exception came about: "nil" for a call on nil, or "raise" if the program wrote its message. */
  originOf(error: Error): unknown {
    return this.#nodes.get(error)?.[2][3];
  }

  protected override note(made: unknown, node: WireNode): void {
    if (!isObject(made)) return;
    const [tag, , parts, instance] = node;
    this.#nodes.set(made, node);
    if (tag === "hash") {
      const keys = parts.filter((part, at) => at % 2 === 0 && this.nodeOf(part)?.[0] === "symbol");
      this.#symbolKeys.set(made, new Set(keys.map((key) => this.decode(key))));
    }
    if (instance) {
      const [, className, [fields]] = this.nodeOf(instance) as WireNode;
      this.#instances.set(made, {
        className,
        fields: this.decode(fields) as RubyInstance["fields"],
      });
    }
  }

  protected override leaf([tag, text, [number]]: WireNode): unknown {
    switch (tag) {
      case "unreadable":
        return new Unreadable(text);
      case "decimal":
        return new Leaf(
          text,
          (port) =>
            (typeof port === "string" || isNumeric(port)) &&
            normalForm(String(port)) === normalForm(text),
        );
      case "float":
        return new Leaf(text, (port, tolerance) => isClose(Number(number), port, tolerance));
      case "date":
        if (number === undefined) return text;
        return new Leaf(`"${text}"`, (port) => port === text || isAtTime(port, Number(number)));
      default:
        return text;
    }
  }
}
