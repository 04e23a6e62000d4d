import { enumeratorFor } from "../../calls/to-enum.js";
import type { Each } from "../../signatures/common.js";
import type {
  ArgumentsOf,
  Enumerations,
  Generates,
  GeneratorWalk,
} from "../../signatures/enum-for.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import { runtime } from "../runtime.js";

/**
 * Turns a generator method of any object into an Enumerator, which has all of Enumerable's methods.
 * It also takes the name of an Enumerable's own method.
 * @param object The object that has the method.
 * @param name The name of the method. Without it, `each` is used.
 * @param args The arguments to call the method with.
 * @example
 * const tree = {
 *   *leaves(prefix: string) {
 *     yield `${prefix}1`;
 *     yield `${prefix}2`;
 *   },
 * };
 * enumFor(tree, "leaves", "n").toA(); // => ["n1", "n2"]
 */
export function enumFor<T>(object: Each<T>): Enumerator<T>;
export function enumFor<T, Name extends keyof Enumerations<T, "eager">>(
  object: Iterable<T> & { toEnum(): unknown },
  name: Name,
  ...args: Enumerations<T, "eager">[Name][0]
): Enumerations<T, "eager">[Name][1];
export function enumFor<Host, Name extends keyof Host>(
  object: Pick<Host, Name>,
  name: Name & Generates<Host[Name]>,
  ...args: ArgumentsOf<Host[Name]>
): GeneratorWalk<"eager", Host[Name]>;
export function enumFor(object: unknown, ...args: unknown[]): unknown {
  return enumeratorFor(runtime, object, args);
}
