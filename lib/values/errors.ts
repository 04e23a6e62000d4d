import { brand, define } from "./members.js";

/**
 * Reports a wrong number of arguments, an argument that is out of range, or two values that have no
 * order.
 * @example
 * from([1, "a"]).max(); // throws ArgumentError
 */
export class ArgumentError extends Error {}

/**
 * Reports an index outside a List, or rows that differ in length.
 * @example
 * new KeyError() instanceof IndexError; // => true
 */
export class IndexError extends Error {}

/**
 * Reports that a Hash's `fetch` found no such key. It has that `key`, and the Hash as `receiver`.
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
 * Reports that an operator or a method was called by name on a value that does not have it.
 * @example
 * enumFor({} as { lines(): string[] }, "lines").toA(); // throws NoMethodError
 */
export class NoMethodError extends Error {}

/**
 * Reports an integer division by zero.
 * @example
 * from([1, 0]).inject("/"); // throws ZeroDivisionError
 */
export class ZeroDivisionError extends Error {}

/**
 * Reports that an enumerator has no next element. Throw it yourself to end a `loop` or
 * `Enumerator.produce`.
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
