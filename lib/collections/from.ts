import { includeIn } from "../engine/mixin.js";
import { wrapperMembers, Wrapping } from "../engine/wrapper.js";
import type { PairOf, PlainObject, SourceOf } from "../signatures/common.js";
import { define } from "../values/members.js";
import { Enumerable } from "./enumerable.js";
import type { Enumerator } from "./enumerator.js";
import { runtime } from "./runtime.js";

/** What `from` gives: an Enumerable over a source that it has not copied. */
export interface Wrapper<out T> extends Enumerable<T> {
  /**
   * Calls the block with each element. Without a block, gives an Enumerator.
   * @example
   * from("ab").each().next(); // => "a"
   */
  each(): Enumerator<T, this>;
  each(block: (element: T) => unknown): this;
  /**
   * The number of elements, where the source tells it without being read.
   * @example
   * from(new Set([1, 2])).size; // => 2
   */
  readonly size: number | undefined;
}

class WrapperClass extends Wrapping {}

define(WrapperClass.prototype, ...wrapperMembers(runtime));
includeIn(WrapperClass, Enumerable);

/**
 * Wraps a source in Enumerable's methods, without copying it. Takes, in this order of preference: an
 * Enumerable, any iterable, an object with `each`, a generator function (called anew for each pass),
 * or a plain object (as pairs). An iterator can be read only once.
 * @throws TypeError for anything else.
 * @example
 * from([3, 1, 2]).minmax(); // => [1, 3]
 * from({ a: 1, b: 2 }).sum(([, n]) => n); // => 3
 */
export function from<T>(source: SourceOf<T>): Wrapper<T>;
export function from<Source extends object>(source: PlainObject<Source>): Wrapper<PairOf<Source>>;
export function from(source: unknown): unknown {
  return new WrapperClass(runtime, source);
}
