import { type Call, isCall } from "../../calls/call.js";
import { customStep } from "../../calls/generators.js";
import { lazyMembers } from "../../calls/prototypes.js";
import type { GivenSize, SourceOf } from "../../signatures/common.js";
import type { LazyMethods } from "../../signatures/interfaces.js";
import { brand, define } from "../../values/members.js";
import { Enumerator } from "../enumerator/enumerator.js";
import { runtime } from "../runtime.js";

const EnumeratorClass = Enumerator as unknown as new (call: Call) => object;

const LazyClass = class Lazy extends EnumeratorClass {
  constructor(source: unknown, step?: unknown, size?: unknown) {
    super(isCall(source) ? source : customStep(runtime, source, step, size));
  }
};

define(LazyClass.prototype, lazyMembers(runtime));
brand(LazyClass, "Lazy");

export function enumeratorOf(call: Call): object {
  return call.isLazy ? new LazyClass(call) : new EnumeratorClass(call);
}

/**
 * An Enumerator whose methods, such as `map` and `select`, do nothing until a result is asked for. They
 * then take one element at a time through the whole chain.
 * @example
 * range(1, Infinity).lazy().map((n) => n * n).select((n) => n % 2 === 0).first(2); // => [4, 16]
 */
export interface Lazy<out T> extends LazyMethods<T, "lazy"> {
  [Symbol.iterator](): Iterator<T, unknown, unknown>;
  /** Ends the pass that `next` has under way, and closes every iterator that this was made from. */
  [Symbol.dispose](): void;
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
  new <T, U>(source: SourceOf<T>, step: (element: T) => Iterable<U>, size?: GivenSize): Lazy<U>;

  readonly prototype: Lazy<unknown>;
}

export const Lazy = LazyClass as unknown as LazyConstructor;
