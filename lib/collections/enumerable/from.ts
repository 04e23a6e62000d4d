import { DEPTH, depthAbove, depthOf, hasStandardEach, ReceiverKind } from "../../calls/protocol.js";
import { ITERABLE, type Reader, readerFor } from "../../calls/sources.js";
import { READER, type Wrapping } from "../../calls/made-from.js";
import { wrapperMembers } from "../../calls/wrapper.js";
import { ArrayWrapper, SOURCE } from "../../pass/source.js";
import type {
  Dictionary,
  ElementOf,
  HasOverridingEach,
  PairOf,
  PlainObject,
  SourceOf,
} from "../../signatures/common.js";
import { isArray, isPlainArray } from "../../values/guards.js";
import { define } from "../../values/members.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import { runtime } from "../runtime.js";
import { Enumerable } from "./enumerable.js";

/** What `from` gives: an Enumerable over a source that it has not copied. */
export interface Wrapper<out T> extends Enumerable<T> {
  /**
   * Calls the function with each element, and returns the wrapper. Without a function it returns an
   * Enumerator.
   * @example
   * from("ab").each().next(); // => "a"
   */
  each(): Enumerator<T, this>;
  each(block: (element: T) => unknown): this;
  /**
   * Holds the number of elements if the source knows it without being read, and else `undefined`.
   * To count them, use `count`.
   * @example
   * from(new Set([1, 2])).size; // => 2
   */
  readonly size: number | undefined;
  /**
   * Returns the elements for `JSON.stringify`. If they are known to be endless, it describes the
   * source as text.
   * @example
   * JSON.stringify(from(new Set([1, 2]))); // => "[1,2]"
   */
  toJSON(): T[] | string;
}

class WrapperClass implements Wrapping {
  readonly [SOURCE]: unknown;
  readonly [READER]: Reader;
  readonly [DEPTH]: number;

  constructor(source: unknown) {
    this[SOURCE] = source;
    this[READER] = readerFor(source, false);
    this[DEPTH] = depthAbove(depthOf(source));
  }
}

define(WrapperClass.prototype, ...wrapperMembers(runtime));
define(ArrayWrapper.prototype, ...wrapperMembers(runtime, ReceiverKind.ArrayWrapper), {
  [READER]: ITERABLE,
});
// Not by `extends`, whose call of `super` each `from` would pay for.
Object.setPrototypeOf(WrapperClass.prototype, Enumerable.prototype);
Object.setPrototypeOf(ArrayWrapper.prototype, Enumerable.prototype);

/**
 * Wraps an array or any other iterable, so that it has all of Enumerable's methods. It copies
 * nothing, and is where most chains start.
 * @param source In order of preference: an Enumerable, any iterable, an object with `each`, a
 * generator function (called again for each pass), or a plain object (read as `[key, value]`
 * pairs). An iterator can be read only once.
 * @throws TypeError for anything else.
 * @example
 * from([3, 1, 2]).minmax(); // => [1, 3]
 * from({ a: 1, b: 2 }).sum(([, n]) => n); // => 3
 */
export function from<Source extends Iterable<unknown>>(
  source: Source & HasOverridingEach<Source>,
): Wrapper<ElementOf<Source>>;
export function from<T>(source: SourceOf<T>): Wrapper<T>;
export function from<Source extends SourceOf<unknown>>(source: Source): Wrapper<ElementOf<Source>>;
export function from<Source extends object>(source: PlainObject<Source>): Wrapper<PairOf<Source>>;
export function from<K extends PropertyKey, V>(source: Dictionary<K, V>): Wrapper<[string, V]>;
export function from(source: unknown): unknown {
  if (isPlainArray(source) || (isArray(source) && hasStandardEach(source))) {
    return new ArrayWrapper(source);
  }
  return source instanceof ArrayWrapper
    ? new ArrayWrapper(source[SOURCE])
    : new WrapperClass(source);
}
