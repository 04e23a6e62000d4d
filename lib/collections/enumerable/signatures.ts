import type {
  ArrayNames,
  EagerMethods,
  FilterAlias,
  Mapping,
  Membership,
  Selecting,
} from "../../signatures/interfaces.js";
import type { NeedsEach } from "../../signatures/mixin.js";
import type { Enumerable } from "./enumerable.js";

// The mixin leaves an iterable base its own iterator and methods, and so must the types. They are put
// together from parts, because a method that has been through `Omit` cannot be overridden.

/** What the mixin adds to an Array. */
export interface EnumerableOverArray<out T>
  extends NeedsEach<T>, EagerMethods<T, "eager">, Membership<T, "eager">, Selecting<T, "eager"> {}

/** What the mixin adds to a Map or a Set. */
export interface EnumerableOverMap<out T>
  extends
    EnumerableOverArray<T>,
    ArrayNames<T, "eager">,
    FilterAlias<T, "eager">,
    Mapping<T, "eager"> {}

/** What the mixin adds to an instance of some base class. */
export type EnumerableOver<Instance, T> = [Instance] extends [Iterable<unknown>]
  ? ([Instance] extends [{ reduce: unknown }]
      ? EnumerableOverArray<T> & Omit<Pick<Enumerable<T>, "flatMap">, keyof Instance>
      : EnumerableOverMap<T>) &
      Omit<Pick<Enumerable<T>, "entries" | "forEach">, keyof Instance>
  : Enumerable<T>;
