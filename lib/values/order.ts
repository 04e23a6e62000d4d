import { noMethod, wrongType } from "./conversion.js";
import { equals, isSubset } from "./equality.js";
import { ArgumentError } from "./errors.js";
import {
  type Block,
  isArray,
  isDate,
  isNil,
  isNumeric,
  isObject,
  isPending,
  isPlainArray,
  isSet,
  isTruthy,
  isTypedArray,
  respondsTo,
} from "./guards.js";
import { brief } from "./inspect.js";
import { libraryOrder } from "./library.js";
import { cycleSafe } from "./nesting.js";
import { traced } from "./trace.js";

/** The answer of `<=>`: `undefined` where two values have no order. */
export type Ordering = -1 | 0 | 1 | undefined;

/** A total order: it throws where `compare` has no answer. */
export type Order = (left: unknown, right: unknown) => number;

const compareArrays = cycleSafe<ArrayLike<unknown> & object, Ordering>(0, (left, right) => {
  for (let at = 0; at < left.length && at < right.length; at++) {
    const ordering = compare(left[at], right[at]);
    if (ordering !== 0) return ordering;
  }
  return compareNumbers(left.length, right.length);
});

/**
 * Compares two values for sorting, and returns -1, 0 or 1, or `undefined` if they have no order. It
 * orders numbers, strings by code point, arrays element by element, Dates, anything with
 * `compareTo`, and other libraries' dates and decimals.
 * @param left Any value. The result is -1 if it comes first.
 * @param right The value to compare it with.
 * @example
 * compare([1, "b"], [1, "a"]); // => 1
 * compare(1, "a"); // => nil
 */
export function compare(left: unknown, right: unknown): Ordering {
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  if (typeof left === "string" && typeof right === "string") return compareStrings(left, right);
  if (isPlainArray(left) && isPlainArray(right)) return compareArrays(left, right);
  if (isNil(left) || isNil(right)) return isNil(left) && isNil(right) ? 0 : undefined;
  if (respondsTo(left, "compareTo")) return signOf(left.compareTo(right), 1);
  if (respondsTo(right, "compareTo")) return signOf(right.compareTo(left), -1);
  if (isArray(left) && isArray(right)) return compareArrays(left, right);
  if (isTypedArray(left) && isTypedArray(right)) return compareArrays(left, right);
  if (isDate(left) && isDate(right)) return compareNumbers(+left, +right);
  if (isSet(left) && isSet(right)) {
    const isNested = left.size < right.size ? isSubset(left, right) : isSubset(right, left);
    return isNested ? compareNumbers(left.size, right.size) : undefined;
  }
  const isReversed = isNumeric(left);
  const answer = isReversed ? libraryOrder(right, left) : libraryOrder(left, right);
  if (answer !== undefined) return signOf(answer, isReversed ? -1 : 1);
  return equals(left, right) ? 0 : undefined;
}

export function naturalOrder(left: unknown, right: unknown): number {
  if (typeof left === "number" && typeof right === "number") {
    if (left < right) return -1;
    if (left > right) return 1;
    if (left === right) return 0;
  }
  return compareOrFail(left, right);
}

// Apart, to keep `naturalOrder` short enough for engines to build it into a loop.
function compareOrFail(left: unknown, right: unknown): number {
  return compare(left, right) ?? failComparison(left, right);
}

export function reverseOrder(left: unknown, right: unknown): number {
  return naturalOrder(right, left);
}

export function reversed(order: Order): Order {
  return order === naturalOrder ? reverseOrder : (left, right) => -order(left, right);
}

/** Calls an order. The natural one is called by name, so that engines build it into a loop. */
export function applyOrder(order: Order, left: unknown, right: unknown): number {
  return order === naturalOrder ? naturalOrder(left, right) : order(left, right);
}

/** Lets a search for extremes pass over most numbers without asking an order, which is twice as fast. */
export function isNumberUpTo(value: unknown, limit: unknown): boolean {
  return typeof value === "number" && typeof limit === "number" && value <= limit;
}

/** The order that a comparator block gives, or without one the natural order. */
export function orderFrom(block: Block | undefined): Order {
  if (!block) return naturalOrder;
  return (left, right) => {
    const answer = block(left, right);
    return typeof answer === "number" ? answer || 0 : signOfAnswer(answer, left, right);
  };
}

function signOfAnswer(answer: unknown, left: unknown, right: unknown): number {
  if (typeof answer === "bigint") return Number(answer);
  if (isNil(answer)) return failComparison(left, right);
  const sign = signOfValue(answer);
  if (sign !== undefined) return sign;
  throw noMethod(answer, ">", isPending(answer) ? ": await a key, with fromAsync and sortBy" : "");
}

/** Ruby reads an answer that is no number, such as a difference of decimals, by comparing it with 0. */
function signOfValue(answer: unknown): number | undefined {
  if (typeof answer === "string" || respondsTo(answer, "compareTo")) return naturalOrder(answer, 0);
  return (
    libraryOrder(answer, 0) ??
    signByOperators(answer, ">", "<") ??
    signByOperators(answer, "gt", "lt")
  );
}

function signByOperators(answer: unknown, greater: string, less: string): number | undefined {
  if (!respondsTo(answer, greater) || !respondsTo(answer, less)) return undefined;
  return isTruthy(answer[greater](0)) ? 1 : isTruthy(answer[less](0)) ? -1 : 0;
}

function adviceOn(left: unknown, right: unknown): string {
  if ([left, right].flat().some(isNil)) {
    return "an element or its key is nil, so give it a default with ??, or leave it out";
  }
  const forClass = isObject(left) || isObject(right) ? ", or give the class a compareTo" : "";
  return `order by a key of one kind, with sortBy, minBy or maxBy${forClass}`;
}

function failComparison(left: unknown, right: unknown): never {
  throw traced(
    new ArgumentError(
      `comparison of ${brief(left)} with ${brief(right)} failed: ${adviceOn(left, right)}`,
    ),
  );
}

function compareNumbers(left: number | bigint, right: number | bigint): Ordering {
  return left < right ? -1 : left > right ? 1 : left == right ? 0 : undefined;
}

function signOf(answer: unknown, direction: number): Ordering {
  if (isNil(answer)) return undefined;
  const sign = isNumeric(answer) ? answer : signOfValue(answer);
  if (sign === undefined) throw wrongType(answer, "a number or nil from compareTo");
  return compareNumbers(Number(sign) * direction, 0);
}

// JS's `<` compares UTF-16 units, which puts U+10000 before U+FFFD.
function compareStrings(left: string, right: string): Ordering {
  let at = 0;
  while (at < left.length && left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return compareNumbers(left.codePointAt(at) ?? -1, right.codePointAt(at) ?? -1);
}
