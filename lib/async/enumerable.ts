import { includeIn, subclassWith } from "../engine/mixin.js";
import { enumerableMembers } from "../engine/prototypes.js";
import { wrapperMembers, Wrapping } from "../engine/wrapper.js";
import type {
  AsyncEach,
  AsyncSourceOf,
  Constructor,
  EachElement,
  Mixed,
  PairOf,
  PlainObject,
  WithStatics,
} from "../signatures/common.js";
import type { EnumerableMethods } from "../signatures/index.js";
import { brand, define } from "../values/members.js";
import type { AsyncEnumerator } from "./enumerator.js";
import { runtime } from "./runtime.js";

/**
 * Enumerable over an `each` that has to wait. What gives a value gives a promise of it, and what
 * gives an enumerator gives one at once. Blocks may be async, and are awaited one at a time.
 * @example
 * class Pages extends AsyncEnumerable<number> {
 *   async *each() {
 *     for (let page = 1; ; page++) yield* await Promise.resolve([page, -page]);
 *   }
 * }
 * await new Pages().first(3); // => [1, -1, 2]
 */
export abstract class AsyncEnumerable<out T> {
  /**
   * Gives the elements, afresh on each call. It takes no block: use `forEach` or `for await`.
   * @example
   * for await (const n of fromAsync([1]).each()) console.log(n); // prints 1
   */
  abstract each(): ReturnType<AsyncEach<T>["each"]>;
}

export interface AsyncEnumerable<out T> extends EnumerableMethods<T, "async"> {
  [Symbol.asyncIterator](): AsyncIterator<T, unknown, unknown>;
}

define(AsyncEnumerable.prototype, enumerableMembers(runtime));
brand(AsyncEnumerable, "AsyncEnumerable");

/** An instance of a class with `each`, once that class is AsyncEnumerable. */
export type AsyncIncluded<Instance> = Mixed<Instance, AsyncEnumerable<EachElement<Instance>>>;

/**
 * Gives a subclass that is AsyncEnumerable. Where the class has `each`, the element type is
 * inferred; otherwise extend the result, name the element type and write `each`.
 * @example
 * const Feed = asyncEnumerable(
 *   class {
 *     async *each() {
 *       yield await Promise.resolve("news");
 *     }
 *   },
 * );
 * await new Feed().toA(); // => ["news"]
 */
export function asyncEnumerable<Base extends Constructor<AsyncEach<unknown>> & WithStatics<Base>>(
  base: Base,
): Omit<Base, "prototype"> &
  (new (...args: ConstructorParameters<Base>) => AsyncIncluded<InstanceType<Base>>);
export function asyncEnumerable<Args extends unknown[], Instance extends AsyncEach<unknown>>(
  base: abstract new (...args: Args) => Instance,
): new (...args: Args) => AsyncIncluded<Instance>;
export function asyncEnumerable<Base extends Constructor>(
  base: Base,
): Omit<Base, "prototype"> &
  (abstract new <T>(
    ...args: ConstructorParameters<Base>
  ) => InstanceType<Base> & AsyncEnumerable<T>);
export function asyncEnumerable(base: unknown): unknown {
  return subclassWith(base, AsyncEnumerable);
}

/** What `fromAsync` gives. */
export interface AsyncWrapper<out T> extends AsyncEnumerable<T> {
  /**
   * Calls the block with each element. Without a block, gives an AsyncEnumerator.
   * @example
   * await fromAsync("ab").each().next(); // => "a"
   */
  each(): AsyncEnumerator<T, this>;
  each(block: (element: T) => unknown): Promise<this>;
  /**
   * The number of elements, where the source tells it without being read.
   * @example
   * fromAsync([1, 2]).size; // => 2
   */
  readonly size: number | undefined;
}

class AsyncWrapperClass extends Wrapping {}

define(AsyncWrapperClass.prototype, ...wrapperMembers(runtime));
includeIn(AsyncWrapperClass, AsyncEnumerable);

/**
 * Wraps any async or sync iterable, generator function, or other source that `from` takes. As with
 * `for await`, promises in a sync source are awaited. An iterator or a stream can be read only once.
 * @example
 * await fromAsync([1, Promise.resolve(2)]).sum(); // => 3
 */
export function fromAsync<T>(source: AsyncSourceOf<T>): AsyncWrapper<Awaited<T>>;
export function fromAsync<Source extends object>(
  source: PlainObject<Source>,
): AsyncWrapper<PairOf<Source>>;
export function fromAsync(source: unknown): unknown {
  return new AsyncWrapperClass(runtime, source);
}
