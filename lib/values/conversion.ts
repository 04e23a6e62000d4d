import { ArgumentError, NoMethodError } from "./errors.js";
import {
  type Block,
  isArray,
  isAsyncFunction,
  isFunction,
  isNumeric,
  isTable,
  type Table,
} from "./guards.js";
import { brief } from "./inspect.js";
import { traced } from "./trace.js";

export function wrongType(value: unknown, expected: string): TypeError {
  return traced(new TypeError(`expected ${expected}, got ${brief(value)}`));
}

export function noMethod(receiver: unknown, name: PropertyKey, fix = ""): NoMethodError {
  return traced(
    new NoMethodError(`undefined method '${String(name)}' for ${brief(receiver)}${fix}`),
  );
}

/** A promise is always true and equal to no other, so as a verdict or a key it gives nonsense. */
export function refuseAsync(block: unknown, name: string): void {
  if (isAsyncFunction(block)) {
    throw traced(
      new TypeError(
        `${name} cannot wait for an async block: use fromAsync, from "ruby-enumerable/async"`,
      ),
    );
  }
}

export function checkArity(name: string, given: number, least: number, most: number): void {
  if (given < least || given > most) throw wrongArity(name, given, least, most);
}

function wrongArity(name: string, given: number, least: number, most: number): ArgumentError {
  const expected = least === most ? least : most === Infinity ? `${least}+` : `${least}..${most}`;
  return traced(
    new ArgumentError(
      `wrong number of arguments for ${name} (given ${given}, expected ${expected})`,
    ),
  );
}

/** Ruby's implicit conversion to a machine integer: a fraction is cut off. */
export function toInteger(value: unknown): number {
  return typeof value === "number" && (value | 0) === value ? value | 0 : truncated(value);
}

function truncated(value: unknown): number {
  if (!isNumeric(value)) throw wrongType(value, "an integer");
  const integer = Math.trunc(Number(value)) + 0;
  if (!(Math.abs(integer) < 2 ** 63)) {
    throw traced(new RangeError(`${brief(value)} is out of the range of an integer argument`));
  }
  return integer;
}

export function toCount(value: unknown, least = 0): number {
  const count = toInteger(value);
  if (count < least) {
    throw traced(new ArgumentError(`invalid size ${brief(value)}: it must be at least ${least}`));
  }
  return count;
}

export function toArray<T>(value: readonly T[]): readonly T[];
export function toArray(value: unknown): readonly unknown[];
export function toArray(value: unknown): readonly unknown[] {
  if (!isArray(value)) throw wrongType(value, "an array");
  return value;
}

export function toText(value: unknown): string {
  if (typeof value !== "string") throw wrongType(value, "a string");
  return value;
}

export function toPair(value: unknown): unknown[] {
  if (!isArray(value)) throw wrongType(value, "a [key, value] pair");
  if (value.length !== 2) {
    throw traced(new ArgumentError(`expected a [key, value] pair, got ${brief(value)}`));
  }
  return value;
}

export function toTable(value: unknown): Table {
  if (!isTable(value)) throw wrongType(value, "a Map or a plain object");
  return value;
}

export function toBlock(value: unknown, methodName: string): Block {
  if (!isFunction(value)) throw traced(new ArgumentError(`${methodName} needs a block`));
  return value;
}
