import type { AsyncEach, Each } from "../signatures/common.js";
import { toBlock } from "../values/conversion.js";
import { isPlainObject } from "../values/guards.js";
import type { Builder } from "./builder.js";
import { checkInstance } from "./enumerable.js";
import { checkComparable, checkHashable } from "./laws.js";
import { ASYNC, runAwaiting, runNow, SYNC } from "./mode.js";
import { assertOk, type BuilderReport, type Report } from "./report.js";
import { assertSound } from "./survey-message.js";
import { Survey } from "./survey.js";

export { checkComparable, checkHashable };
export { equalityTester } from "./equality-tester.js";
export type { Builder } from "./builder.js";
export type { BuilderReport, BuiltFailure, Failure, Report } from "./report.js";

/**
 * Tests a class against Ruby's rules for Enumerable, and returns the failures. Given a builder, it makes
 * many collections from your samples: empty ones, ties, repeats and full pages. On each, it compares every
 * method that the class defines with Ruby's. Given a function, it checks only the instance which that makes.
 * @param builder How to make an instance, and some elements to make it of.
 * @param make Returns a fresh, finite instance on each call.
 * @throws ArgumentError for a builder that cannot be used, or an endless instance.
 * @example
 * const build = (elements: number[]) => ({
 *   each: () => elements,
 *   max: () => elements.reduce((most, n) => Math.max(most, n), 0),
 * });
 * const [failure] = checkEnumerable({ build, samples: [3, 1] }).failures;
 * [failure.elements, failure.call, failure.expected, failure.actual]; // => [[], "max()", nil, 0]
 */
export function checkEnumerable<T, Subject extends Each<unknown>>(
  builder: Builder<T, Subject>,
): BuilderReport;
export function checkEnumerable(make: () => Each<unknown>): Report;
export function checkEnumerable(given: unknown): Report {
  if (isPlainObject(given)) return runNow(new Survey(SYNC, given).run()).report;
  return checkInstance(toBlock(given, "checkEnumerable") as () => object);
}

/**
 * Tests a class against Ruby's rules for Enumerable, as `checkEnumerable` does, and throws if it breaks one.
 * It works in any test runner.
 * @param builder How to make an instance, and some elements to make it of.
 * @param make Returns a fresh, finite instance on each call.
 * @throws Error with the report as its message, and the failures as `failures`.
 * @example
 * assertEnumerable({ build: (elements) => List.from(elements), samples: [3, 1, 4] }); // => nil
 */
export function assertEnumerable<T, Subject extends Each<unknown>>(
  builder: Builder<T, Subject>,
): void;
export function assertEnumerable(make: () => Each<unknown>): void;
export function assertEnumerable(given: unknown): void {
  if (isPlainObject(given)) assertSound(runNow(new Survey(SYNC, given).run()));
  else assertOk(checkEnumerable(given as () => Each<unknown>), "Enumerable");
}

/**
 * Tests a class with an async `each` against Ruby's rules, and returns the failures. It is `checkEnumerable`
 * for a paged API client or a cursor.
 * @param builder How to make an instance, and some elements to make it of. `build` and `changes` may be async.
 * @throws ArgumentError for a builder that cannot be used.
 * @example
 * const report = await checkAsyncEnumerable({ build: (rows) => fromAsync(rows), samples: ["a", "b"] });
 * report.ok; // => true
 */
export async function checkAsyncEnumerable<T, Subject extends AsyncEach<unknown>>(
  builder: Builder<T, Subject, Subject | PromiseLike<Subject>>,
): Promise<BuilderReport> {
  return (await runAwaiting(new Survey(ASYNC, builder).run())).report;
}

/**
 * Tests a class with an async `each` against Ruby's rules, and rejects if it breaks one.
 * @param builder How to make an instance, and some elements to make it of. `build` and `changes` may be async.
 * @throws Error with the report as its message, and the failures as `failures`.
 * @example
 * await assertAsyncEnumerable({ build: (rows) => fromAsync(rows), samples: ["a", "b"] }); // => nil
 */
export async function assertAsyncEnumerable<T, Subject extends AsyncEach<unknown>>(
  builder: Builder<T, Subject, Subject | PromiseLike<Subject>>,
): Promise<void> {
  assertSound(await runAwaiting(new Survey(ASYNC, builder).run()));
}

/**
 * Tests that a class's `compareTo` is a consistent order, as `checkComparable` does, and throws if
 * it is not.
 * @param samples Some instances, including two that tie.
 * @throws Error with the report as its message, and the failures as `failures`.
 * @example
 * assertComparable([1, "a"]); // throws Error
 */
export function assertComparable(samples: Iterable<unknown>): void {
  assertOk(checkComparable(samples), "Comparable");
}

/**
 * Tests that a class's instances are sound keys for a Hash, as `checkHashable` does, and throws if
 * they are not.
 * @param samples Some instances, including two that are equal but not the same object.
 * @throws Error with the report as its message, and the failures as `failures`.
 * @example
 * assertHashable([range(1, 2), range(1, 2), range(1, 3)]); // => nil
 */
export function assertHashable(samples: Iterable<unknown>): void {
  assertOk(checkHashable(samples), "hash key");
}
