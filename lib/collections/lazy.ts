import { customStep } from "../engine/generators.js";
import { Invocation } from "../engine/invocation.js";
import { lazyMembers } from "../engine/prototypes.js";
import type { SourceOf } from "../signatures/common.js";
import type { LazyMethods } from "../signatures/lazy.js";
import { brand, define } from "../values/members.js";
import { Enumerator } from "./enumerator.js";
import { runtime } from "./runtime.js";

const EnumeratorClass = Enumerator as unknown as new (invocation: Invocation) => object;

const LazyClass = class Lazy extends EnumeratorClass {
  constructor(source: unknown, step?: unknown) {
    super(source instanceof Invocation ? source : customStep(runtime, source, step));
  }
};

define(LazyClass.prototype, lazyMembers(runtime));
brand(LazyClass, "Lazy");

export function enumeratorOf(invocation: Invocation): object {
  return invocation.isLazy ? new LazyClass(invocation) : new EnumeratorClass(invocation);
}

/**
 * An Enumerator whose `map`, `select` and their kin do nothing until a result is asked for, and then
 * take one element at a time through the whole chain.
 * @example
 * range(1, Infinity).lazy().map((n) => n * n).select((n) => n % 2 === 0).first(2); // => [4, 16]
 */
export interface Lazy<out T> extends LazyMethods<T, "lazy"> {
  [Symbol.iterator](): Iterator<T, unknown, unknown>;
}

export interface LazyConstructor {
  /**
   * Makes a custom lazy step, which yields any number of values for each element of the source.
   * @example
   * const twice = new Lazy(range(1, Infinity), function* (n) {
   *   yield n;
   *   yield n;
   * });
   * twice.first(3); // => [1, 1, 2]
   */
  new <T, U>(source: SourceOf<T>, step: (element: T) => Iterable<U>): Lazy<U>;

  readonly prototype: Lazy<unknown>;
}

export const Lazy = LazyClass as unknown as LazyConstructor;
