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
 * An Enumerator over any generator method of an object, or any Enumerable method of an Enumerable.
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
