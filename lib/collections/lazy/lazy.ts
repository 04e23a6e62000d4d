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
 * Chains steps such as `map` and `select` without running them, until you ask for a result. Each
 * element then goes through the whole chain in turn, and only as many are read as the result needs.
 * Get one with `lazy()`.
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
   * Creates a lazy step of your own, which yields any number of values for each element of the
   * source.
   * @param source Anything that `from` takes.
   * @param step A generator function that gets one element.
   * @param size The number of values in all, if you know it.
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
