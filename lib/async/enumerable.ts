import { enumerableMembers } from "../calls/prototypes.js";
import type {
  AnyClass,
  AsyncEach,
  Constructor,
  EachElement,
  PrivateStatics,
  WithStatics,
} from "../signatures/common.js";
import type { EnumerableMethods } from "../signatures/interfaces.js";
import type { InPlaceOptions, MixedIn, MixinOptions } from "../signatures/mixin.js";
import { brand, define } from "../values/members.js";
import { includeIn, subclassWith } from "../values/mixin.js";
import { runtime } from "./runtime.js";

/**
 * Gives a class with an async `each` all of Enumerable's methods. Use it for a paged API, a cursor
 * or a file. A method that returns a value returns a promise of it, and one that returns an
 * enumerator does so at once. The functions that you pass may be async, and are awaited one at a
 * time.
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
   * Yields the elements, from the start on every call. You write this method, usually as an async
   * generator. It takes no callback: to loop, use `forEach` or `for await`.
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

type Choice = MixinOptions<AsyncEnumerable<unknown>> | undefined;

/** An instance of a class with `each`, once that class is AsyncEnumerable. */
export type AsyncIncluded<Instance, Options = undefined> = MixedIn<
  Instance,
  AsyncEnumerable<Awaited<EachElement<Instance>>>,
  Awaited<EachElement<Instance>>,
  "async",
  Options
>;

/**
 * Adds the async methods to a class that has a superclass. Write `class Feed extends
 * asyncEnumerable(Base)<Item>`, and give it an async `each`. If the class has `each` already,
 * `asyncEnumerable(Class)` infers the type of the elements.
 * @param base The class to extend. It is not changed.
 * @param options `{ only }` or `{ except }`, each an array of names, to choose which methods are
 * added.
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
export function asyncEnumerable<
  Base extends Constructor<AsyncEach<unknown>> & WithStatics<Base>,
  const Options extends Choice = undefined,
>(
  base: Base,
  options?: Options,
): Omit<Base, "prototype"> &
  (new (...args: ConstructorParameters<Base>) => AsyncIncluded<InstanceType<Base>, Options>);
export function asyncEnumerable<
  Args extends unknown[],
  Instance extends AsyncEach<unknown>,
  const Options extends Choice = undefined,
>(
  base: abstract new (...args: Args) => Instance,
  options?: Options,
): new (...args: Args) => AsyncIncluded<Instance, Options>;
export function asyncEnumerable<Base extends Constructor, const Options extends Choice = undefined>(
  base: Base,
  options?: Options,
): Omit<Base, "prototype"> &
  (abstract new <T>(
    ...args: ConstructorParameters<Base>
  ) => MixedIn<InstanceType<Base>, AsyncEnumerable<T>, T, "async", Options>) &
  PrivateStatics<Base>;
export function asyncEnumerable<
  Base extends { prototype: AsyncEach<unknown> },
  const Options extends Choice = undefined,
>(
  base: AnyClass<Base>,
  options?: Options,
): Omit<Base, "prototype"> &
  (abstract new (...args: unknown[]) => AsyncIncluded<Base["prototype"], Options>);
export function asyncEnumerable<
  Base extends { prototype: object },
  const Options extends Choice = undefined,
>(
  base: AnyClass<Base>,
  options?: Options,
): Omit<Base, "prototype"> &
  (abstract new <T>(
    ...args: unknown[]
  ) => MixedIn<Base["prototype"], AsyncEnumerable<T>, T, "async", Options>);
export function asyncEnumerable(base: unknown, options?: unknown): unknown {
  return subclassWith(base, AsyncEnumerable, options);
}

/**
 * Adds the async methods to a class in place, as `include` adds the synchronous ones. It also works as a
 * decorator. Declare an interface of the same name to get the types.
 * @param type A class that has an `each`, which may be an async generator.
 * @param options `{ only }` or `{ except }`, to choose the methods by name.
 * @throws ArgumentError for an unknown name, or for both options.
 * @example
 * interface Inbox extends AsyncEnumerable<string> {}
 * class Inbox {
 *   async *each() {
 *     yield await Promise.resolve("hello");
 *   }
 * }
 * includeAsync(Inbox);
 * await new Inbox().first(); // => "hello"
 */
export function includeAsync<
  Class extends Constructor<AsyncEach<unknown>>,
  const Options = unknown,
>(type: Class, options?: InPlaceOptions<Options, AsyncEnumerable<unknown>>): Class;
export function includeAsync<
  Class extends { prototype: AsyncEach<unknown> },
  const Options = unknown,
>(type: AnyClass<Class>, options?: InPlaceOptions<Options, AsyncEnumerable<unknown>>): Class;
export function includeAsync(type: unknown, options?: unknown): unknown {
  includeIn(type, AsyncEnumerable, options);
  return type;
}
