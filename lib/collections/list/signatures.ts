import type { EagerMethods, Membership, Selecting } from "../../signatures/interfaces.js";
import type { OnUnions } from "./unions.js";

/** What `flatten` leaves of an element. */
export type Flattened<T, Depth extends unknown[] = []> = Depth["length"] extends 10
  ? unknown
  : T extends readonly (infer Item)[]
    ? Flattened<Item, [...Depth, Item]>
    : T;

/** Whatever stands at some level of a nested array. */
export type Nested<T, Depth extends unknown[] = []> = Depth["length"] extends 10
  ? unknown
  : T | (T extends readonly (infer Item)[] ? Nested<Item, [...Depth, Item]> : never);

export interface RandomOptions {
  /** Gives a number from 0 up to, but without, 1, as `Math.random` does. */
  readonly random?: (() => number) | undefined;
}

type FromEnumerable<T> = OnUnions &
  EagerMethods<T, "eager"> &
  Membership<T, "eager"> &
  Selecting<T, "eager">;

// Each file of methods/ adds its signatures here. JS's overloads come last in each, because that is
// where TypeScript looks to infer `T[]` from a List.
export interface ListMethods<T> extends Array<T>, FromEnumerable<T> {
  /**
   * Holds the number of elements. It is another name for `length`.
   * @example
   * List.of(1, 2).size; // => 2
   */
  readonly size: number;
}

/** What can take the place of a part of a List. An element that is an array has to come inside another. */
export type Replacement<T> = readonly T[] | Exclude<T, readonly unknown[]>;
