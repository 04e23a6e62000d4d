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
 * Ruby's Enumerable. Extend it and write `each`; the class gets every other method.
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
   * Gives the elements, afresh on each call. It takes no block: use `forEach` or `for…of`.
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
 * Gives a subclass that is Enumerable. Where the class has `each`, the element type is inferred;
 * otherwise extend the result, name the element type and write `each`. With `only` or `except`, it
 * adds just some of the methods: a framework that fills in an instance skips a field named like one.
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
 * Makes a class Enumerable in place. Also a decorator. An interface of the same name gives the types.
 * It takes `only` or `except`, as `enumerable` does.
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
