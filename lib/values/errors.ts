import { brand, define } from "./members.js";

/**
 * A wrong number of arguments, an argument out of range, or two values that have no order.
 * @example
 * from([1, "a"]).max(); // throws ArgumentError
 */
export class ArgumentError extends Error {}

/**
 * A position lies outside a List, or rows differ in length.
 * @example
 * new KeyError() instanceof IndexError; // => true
 */
export class IndexError extends Error {}

/**
 * `Hash#fetch` found no such key.
 * @example
 * new Hash({ a: 1 }).fetch("b"); // throws KeyError
 */
export class KeyError extends IndexError {
  /** The key that was missing. */
  declare readonly key: unknown;
  /** The Hash that was asked. */
  declare readonly receiver: unknown;
}

/**
 * An operator or a method name was sent to a value that does not have it.
 * @example
 * enumFor({} as { lines(): string[] }, "lines").toA(); // throws NoMethodError
 */
export class NoMethodError extends Error {}

/**
 * A division by zero that has no answer.
 * @example
 * from([1, 0]).inject("/"); // throws ZeroDivisionError
 */
export class ZeroDivisionError extends Error {}

/**
 * An enumerator has no next element. Throw it yourself to end a `loop` or `Enumerator.produce`.
 * @example
 * from([]).each().next(); // throws StopIteration
 */
export class StopIteration extends IndexError {
  /** What the enumerated method returned. */
  result: unknown;

  constructor(message = "iteration reached an end", result?: unknown) {
    super(message);
    this.result = result;
  }
}

const errors = {
  ArgumentError,
  IndexError,
  KeyError,
  NoMethodError,
  ZeroDivisionError,
  StopIteration,
};
for (const [name, type] of Object.entries(errors)) {
  brand(type, name);
  define(type.prototype, { name });
}
