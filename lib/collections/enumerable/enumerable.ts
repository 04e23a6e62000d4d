import type {
  Constructor,
  Each,
  EachElement,
  Mixed,
  PrivateStatics,
  WithStatics,
} from "../../signatures/common.js";
import type { EnumerableMethods } from "../../signatures/interfaces.js";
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

/**
 * Gives a subclass that is Enumerable. Where the class has `each`, the element type is inferred;
 * otherwise extend the result, name the element type and write `each`.
 * @example
 * class Model {
 *   id = 7;
 * }
 * class Order extends enumerable(Model)<number> {
 *   *each() {
 *     yield 5;
 *   }
 * }
 * [new Order().id, new Order().toA()]; // => [7, [5]]
 */
export function enumerable<Base extends Constructor<Each<unknown>> & WithStatics<Base>>(
  base: Base,
): Omit<Base, "prototype"> &
  (new (...args: ConstructorParameters<Base>) => Included<InstanceType<Base>>);
export function enumerable<Args extends unknown[], Instance extends Each<unknown>>(
  base: abstract new (...args: Args) => Instance,
): new (...args: Args) => Included<Instance>;
export function enumerable<Base extends Constructor>(
  base: Base,
): Omit<Base, "prototype"> &
  (abstract new <T>(
    ...args: ConstructorParameters<Base>
  ) => InstanceType<Base> & EnumerableOver<InstanceType<Base>, T>) &
  PrivateStatics<Base>;
export function enumerable(base: unknown): unknown {
  return subclassWith(base, Enumerable);
}

/** An instance of a class with `each`, once that class is Enumerable. */
export type Included<Instance> = Mixed<Instance, Enumerable<EachElement<Instance>>>;

/**
 * Makes a class Enumerable in place. Also a decorator. An interface of the same name gives the types.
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
export function include<Class extends Constructor<Each<unknown>>>(
  type: Class,
  context?: unknown,
): Class;
export function include(type: unknown): unknown {
  includeIn(type, Enumerable);
  return type;
}
