import type {
  AnyClass,
  Constructor,
  Each,
  EachElement,
  PrivateStatics,
  WithStatics,
} from "../../signatures/common.js";
import type { EnumerableMethods } from "../../signatures/interfaces.js";
import type { InPlaceOptions, MixedIn, MixinOptions } from "../../signatures/mixin.js";
import { brand, define } from "../../values/members.js";
import { includeIn, subclassWith } from "../../values/mixin.js";
import { enumerableDefaults } from "../runtime.js";
import type { EnumerableOver } from "./signatures.js";

/**
 * Gives your class over 60 collection methods, such as `map`, `groupBy` and `sortBy`. Extend it,
 * and write a generator called `each`. For a class that has a superclass, use `enumerable`.
 * @example
 * class Crew extends Enumerable<string> {
 *   *each() {
 *     yield "Ada";
 *     yield "Lin";
 *   }
 * }
 * new Crew().map((name) => name.length).sum(); // => 6
 */
export abstract class Enumerable<out T> {
  /**
   * Yields the elements, from the start on every call. You write this method, usually as a
   * generator. It takes no callback: to loop, use `forEach` or `for…of`.
   * @example
   * [...range(1, 3).each()]; // => [1, 2, 3]
   */
  abstract each(): Iterable<T> | Iterator<T, unknown, never>;
}

export interface Enumerable<out T> extends EnumerableMethods<T, "eager"> {
  [Symbol.iterator](): Iterator<T, unknown, unknown>;
}

define(Enumerable.prototype, enumerableDefaults);
brand(Enumerable, "Enumerable");

type Choice = MixinOptions<Enumerable<unknown>> | undefined;

/**
 * Adds Enumerable's methods to a class that has a superclass, as a mixin. Write `class Order
 * extends enumerable(Base)<Line>`, and give it an `each`. If the class has `each` already,
 * `enumerable(Class)` infers the type of the elements.
 * @param base The class to extend. It is not changed, and its own members always win.
 * @param options `{ only }` or `{ except }`, each an array of names, to choose which methods are
 * added. Use `only` on an ORM's entity, where a field named like a method may be lost.
 * @throws ArgumentError for an unknown name, or for both options.
 * @example
 * class Model {
 *   id = 7;
 * }
 * class Order extends enumerable(Model, { only: ["sum", "toA"] })<number> {
 *   *each() {
 *     yield 5;
 *   }
 * }
 * [new Order().id, new Order().toA()]; // => [7, [5]]
 */
export function enumerable<
  Base extends Constructor<Each<unknown>> & WithStatics<Base>,
  const Options extends Choice = undefined,
>(
  base: Base,
  options?: Options,
): Omit<Base, "prototype"> &
  (new (...args: ConstructorParameters<Base>) => Included<InstanceType<Base>, Options>);
export function enumerable<
  Args extends unknown[],
  Instance extends Each<unknown>,
  const Options extends Choice = undefined,
>(
  base: abstract new (...args: Args) => Instance,
  options?: Options,
): new (...args: Args) => Included<Instance, Options>;
export function enumerable<Base extends Constructor, const Options extends Choice = undefined>(
  base: Base,
  options?: Options,
): Omit<Base, "prototype"> &
  (abstract new <T>(
    ...args: ConstructorParameters<Base>
  ) => MixedIn<InstanceType<Base>, EnumerableOver<InstanceType<Base>, T>, T, "eager", Options>) &
  PrivateStatics<Base>;
export function enumerable<
  Base extends { prototype: Each<unknown> },
  const Options extends Choice = undefined,
>(
  base: AnyClass<Base>,
  options?: Options,
): Omit<Base, "prototype"> &
  (abstract new (...args: unknown[]) => Included<Base["prototype"], Options>);
export function enumerable<
  Base extends { prototype: object },
  const Options extends Choice = undefined,
>(
  base: AnyClass<Base>,
  options?: Options,
): Omit<Base, "prototype"> &
  (abstract new <T>(
    ...args: unknown[]
  ) => MixedIn<Base["prototype"], EnumerableOver<Base["prototype"], T>, T, "eager", Options>);
export function enumerable(base: unknown, options?: unknown): unknown {
  return subclassWith(base, Enumerable, options);
}

/** An instance of a class with `each`, once that class is Enumerable. */
export type Included<Instance, Options = undefined> = MixedIn<
  Instance,
  Enumerable<EachElement<Instance>>,
  EachElement<Instance>,
  "eager",
  Options
>;

/**
 * Adds Enumerable's methods to an existing class, in place. It also works as a decorator. Declare
 * an interface of the same name to get the types. To test whether a collection contains a value,
 * see the method `include`.
 * @param type A class that has an `each`.
 * @param options `{ only }` or `{ except }`, each an array of names, to choose which methods are
 * added.
 * @example
 * interface Ring extends Enumerable<number> {}
 * class Ring {
 *   *each() {
 *     yield 1;
 *   }
 * }
 * include(Ring);
 * new Ring().cycle().first(2); // => [1, 1]
 */
export function include<Class extends Constructor<Each<unknown>>, const Options = unknown>(
  type: Class,
  options?: InPlaceOptions<Options, Enumerable<unknown>>,
): Class;
export function include<Class extends { prototype: Each<unknown> }, const Options = unknown>(
  type: AnyClass<Class>,
  options?: InPlaceOptions<Options, Enumerable<unknown>>,
): Class;
export function include(type: unknown, options?: unknown): unknown {
  includeIn(type, Enumerable, options);
  return type;
}
