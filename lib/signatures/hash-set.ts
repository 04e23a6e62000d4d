import type { Enumerator } from "../collections/enumerator.js";
import type { HashSet } from "../collections/hash-set.js";
import type { FilterAlias, Mapping, Selecting } from "./filtering.js";
import type { ArrayNames, EagerMethods } from "./index.js";
import type { Membership } from "./searching.js";

/** Any iterable, or what JS's own Set methods take. */
type Members<T> =
  Iterable<T> | { keys(): Iterator<T>; has(value: T): boolean; readonly size: number };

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
   * Calls the block with each element. Without a block, gives an Enumerator.
   * @example
   * new HashSet([1, 2]).each().next(); // => 1
   */
  each(): Enumerator<T, this>;
  each(block: (element: T) => unknown): this;

  /**
   * Whether the set has no members.
   * @example
   * new HashSet().empty(); // => true
   */
  empty(): boolean;

  /**
   * A new set of the members of both.
   * @example
   * new HashSet([1, 2]).union([2, 3]); // => Set[1, 2, 3]
   */
  union<U>(other: Members<U>): HashSet<T | U>;

  /**
   * A new set of the members that are in both.
   * @example
   * new HashSet([1, 2]).intersection([2, 3]); // => Set[2]
   */
  intersection<U>(other: Members<U>): HashSet<T & U>;

  /**
   * A new set of the members that are not in the other.
   * @example
   * new HashSet([1, 2]).difference([2, 3]); // => Set[1]
   */
  difference<U>(other: Members<U>): HashSet<T>;

  /**
   * Whether every member is in the other.
   * @example
   * new HashSet([1, 2]).subset(range(1, 5)); // => true
   */
  subset(other: Members<unknown>): boolean;

  /**
   * Whether everything in the other is a member.
   * @example
   * new HashSet([1, 2]).superset([2]); // => true
   */
  superset(other: Members<unknown>): boolean;

  /**
   * Whether nothing is in both.
   * @example
   * new HashSet([1, 2]).disjoint([3]); // => true
   */
  disjoint(other: Members<unknown>): boolean;

  /**
   * Makes this set compare its members as a Set does, from now on.
   * @example
   * new HashSet([[1]]).compareByIdentity().has([1]); // => false
   */
  compareByIdentity(): this;

  /**
   * The members in a plain Array, for `JSON.stringify`.
   * @example
   * JSON.stringify(new HashSet([1, 2])); // => "[1,2]"
   */
  toJSON(): T[];
}
