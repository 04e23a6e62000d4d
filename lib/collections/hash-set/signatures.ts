import type {
  ArrayNames,
  EagerMethods,
  FilterAlias,
  Mapping,
  Membership,
  Selecting,
} from "../../signatures/interfaces.js";

/** Any iterable, or what JS's own Set methods take. */
export type Members<T> =
  Iterable<T> | { keys(): Iterator<T>; has(value: T): boolean; readonly size: number };

/** What `flatten` leaves of a member. */
export type Unnested<T, Depth extends unknown[] = []> = Depth["length"] extends 10
  ? unknown
  : T extends ReadonlySet<infer Member>
    ? Unnested<Member, [...Depth, Member]>
    : T;

// Each file of methods/ adds its signatures here.
export interface HashSetMethods<T>
  extends
    Set<T>,
    EagerMethods<T, "eager">,
    ArrayNames<T, "eager">,
    FilterAlias<T, "eager">,
    Mapping<T, "eager">,
    Membership<T, "eager">,
    Selecting<T, "eager"> {
  /**
   * Returns the members in a plain Array, for `JSON.stringify`.
   * @example
   * JSON.stringify(new HashSet([1, 2])); // => "[1,2]"
   */
  toJSON(): T[];
}
