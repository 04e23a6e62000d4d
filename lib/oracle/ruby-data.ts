import { isNumeric } from "../values/guards.js";
import { Decoder } from "./decoder.js";
import type { WireNode } from "./wire.js";

/** A BigDecimal, which equals any spelling of its value. */
export class RubyDecimal {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  matches(value: unknown): boolean {
    return (
      (typeof value === "string" || isNumeric(value)) &&
      normalForm(String(value)) === normalForm(this.#text)
    );
  }

  toString(): string {
    return this.#text;
  }

  inspect(): string {
    return this.#text;
  }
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

/** A Decoder that remembers what `assertSame` needs to know of Ruby's side. */
export class ComparingDecoder extends Decoder {
  readonly #names = new WeakMap<object, Set<unknown>>();
  readonly #instances = new WeakSet<object>();

  /** The spellings that a port may have for a key: a Symbol, a member or a field may be in camelCase. */
  spellingsOf(table: object, key: unknown): unknown[] {
    if (typeof key !== "string" || !this.#names.get(table)?.has(key)) return [key];
    return [key, key.replace(/(?<=[^_])_+([a-z\d])/g, (_, letter: string) => letter.toUpperCase())];
  }

  isInstance(table: object): boolean {
    return this.#instances.has(table);
  }

  protected override noteTable(table: object, [tag, text, parts]: WireNode): void {
    const names = parts.filter(
      (part, at) => at % 2 === 0 && (tag === "record" || this.tagOf(part) === "symbol"),
    );
    this.#names.set(table, new Set(names.map((name) => this.decode(name))));
    if (text === "instance") this.#instances.add(table);
  }

  protected override decimal(text: string): unknown {
    return new RubyDecimal(text);
  }
}
