import type { Each } from "../signatures/common.js";
import { checkEnumerable } from "./enumerable.js";
import { checkComparable, checkHashable } from "./laws.js";
import { assertOk } from "./report.js";

export { checkComparable, checkEnumerable, checkHashable };
export { equalityTester } from "./equality-tester.js";
export type { Failure, Report } from "./report.js";

/**
 * `checkEnumerable`, for a test.
 * @throws Error with the report as its message, and the failures as `failures`.
 * @example
 * assertEnumerable(() => range(1, 3)); // => nil
 */
export function assertEnumerable(make: () => Each<unknown>): void {
  assertOk(checkEnumerable(make), "Enumerable");
}

/**
 * `checkComparable`, for a test.
 * @throws Error with the report as its message, and the failures as `failures`.
 * @example
 * assertComparable([1, "a"]); // throws Error
 */
export function assertComparable(samples: Iterable<unknown>): void {
  assertOk(checkComparable(samples), "Comparable");
}

/**
 * `checkHashable`, for a test.
 * @throws Error with the report as its message, and the failures as `failures`.
 * @example
 * assertHashable([range(1, 2), range(1, 2), range(1, 3)]); // => nil
 */
export function assertHashable(samples: Iterable<unknown>): void {
  assertOk(checkHashable(samples), "hash key");
}
