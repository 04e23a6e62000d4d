import { Buffer } from "node:buffer";

// The part of Ruby's Marshal format that carries nil, booleans, numbers, strings and arrays, as one
// line of base64. Unlike JSON it needs no gem, and calls no method that a program could redefine.

export type Marshalled = null | boolean | number | bigint | string | Marshalled[];

const VERSION = "\x04\x08";
const UTF_8 = "\x06:\x06ET";
const FIXNUM_LIMIT = 2 ** 30;
const FLOATS: Record<string, number | undefined> = { nan: NaN, inf: Infinity, "-inf": -Infinity };

/** A count or a small integer: in one byte if it fits, or else in four. */
function packed(n: number): string {
  if (n >= 0 && n < 123) return String.fromCharCode(n && n + 5);
  return String.fromCharCode(n < 0 ? 252 : 4, n & 255, (n >> 8) & 255, (n >> 16) & 255, n >>> 24);
}

function dumpedInteger(n: number | bigint): string {
  if (n >= -FIXNUM_LIMIT && n < FIXNUM_LIMIT) return `i${packed(Number(n))}`;
  const digits = (n < 0 ? -n : n).toString(16);
  const words = Math.ceil(digits.length / 4);
  const bytes = Buffer.from(digits.padStart(words * 4, "0"), "hex").reverse();
  return `l${n < 0 ? "-" : "+"}${packed(words)}${bytes.toString("latin1")}`;
}

function dumpedFloat(n: number): string {
  const special = Object.keys(FLOATS).find((name) => Object.is(FLOATS[name], n));
  const text = special ?? (n === 0 ? "-0" : String(n));
  return `f${packed(text.length)}${text}`;
}

/** The bytes of a value, a character each. */
function dumped(value: Marshalled): string {
  if (value === null) return "0";
  if (typeof value === "boolean") return value ? "T" : "F";
  if (typeof value === "bigint") return dumpedInteger(value);
  if (typeof value === "number") {
    const isInteger = Number.isSafeInteger(value) && !Object.is(value, -0);
    return isInteger ? dumpedInteger(value) : dumpedFloat(value);
  }
  if (typeof value !== "string") return `[${packed(value.length)}${value.map(dumped).join("")}`;
  const bytes = Buffer.from(value).toString("latin1");
  return `I"${packed(bytes.length)}${bytes}${UTF_8}`;
}

export function dump(value: Marshalled): string {
  return Buffer.from(VERSION + dumped(value), "latin1").toString("base64");
}

class Loader {
  readonly #bytes: Buffer;
  #at = VERSION.length;
  /** What Ruby may refer to again, by its position here. */
  readonly #seen: Marshalled[] = [];

  constructor(line: string) {
    this.#bytes = Buffer.from(line, "base64");
  }

  value(): Marshalled {
    const type = String.fromCharCode(this.#bytes[this.#at++]);
    switch (type) {
      case "0":
        return null;
      case "T":
      case "F":
        return type === "T";
      case "i":
        return this.#packed();
      case "l":
        return this.#noted(this.#bignum());
      case "f": {
        const text = this.#text();
        return this.#noted(FLOATS[text] ?? Number(text));
      }
      case '"':
        return this.#noted(this.#text());
      case "I": {
        const text = this.value();
        // The name and the value of its encoding.
        for (let left = 2 * this.#packed(); left > 0; left--) this.value();
        return text;
      }
      case ":":
        return this.#text();
      case ";":
        return this.#packed();
      case "@":
        return this.#seen[this.#packed()];
      case "[": {
        const array = this.#noted<Marshalled[]>([]);
        for (let left = this.#packed(); left > 0; left--) array.push(this.value());
        return array;
      }
      default:
        throw new Error(`cannot read Ruby's reply, which has a value of the type ${type}`);
    }
  }

  #noted<Value extends Marshalled>(value: Value): Value {
    this.#seen.push(value);
    return value;
  }

  #packed(): number {
    const first = this.#bytes.readInt8(this.#at++);
    const size = Math.abs(first);
    if (size === 0 || size > 4) return first - 5 * Math.sign(first);
    const unsigned = this.#bytes.readUIntLE(this.#at, size);
    this.#at += size;
    return first > 0 ? unsigned : unsigned - 256 ** size;
  }

  #take(length: number): Buffer {
    this.#at += length;
    return this.#bytes.subarray(this.#at - length, this.#at);
  }

  #text(): string {
    return this.#take(this.#packed()).toString();
  }

  #bignum(): number | bigint {
    const sign = this.#take(1).toString() === "-" ? -1n : 1n;
    const digits = this.#take(2 * this.#packed())
      .reverse()
      .toString("hex");
    const integer = sign * BigInt(`0x${digits}`);
    return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
  }
}

export function load(line: string): Marshalled {
  return new Loader(line).value();
}
