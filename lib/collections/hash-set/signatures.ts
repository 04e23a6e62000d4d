import type { Blockless } from "../../signatures/blockless.js";
import type {
  ArrayNames,
  EagerMethods,
  FilterAlias,
  Mapping,
  Membership,
  Selecting,
} from "../../signatures/interfaces.js";
import type { Nil } from "../../values/guards.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Hash } from "../hash/hash.js";
import type { HashSetChanging } from "./changing-signatures.js";
import type { HashSet } from "./hash-set.js";

/** Any iterable, or what JS's own Set methods take. */
type Members<T> =
  Iterable<T> | { keys(): Iterator<T>; has(value: T): boolean; readonly size: number };

/** What `flatten` leaves of a member. */
export type Unnested<T, Depth extends unknown[] = []> = Depth["length"] extends 10
  ? unknown
  : T extends ReadonlySet<infer Member>
    ? Unnested<Member, [...Depth, Member]>
    : T;

export interface HashSetMethods<T>
  extends
    Set<T>,
    HashSetChanging<T>,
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

  /**
   * A shallow copy, of the same class.
   * @example
   * new HashSet([1, 2]).clone(); // => Set[1, 2]
   */
  clone(): this;

  /**
   * Ruby's `+`: the same as `union`, but that a Map gives its pairs.
   * @example
   * new HashSet([1, 2]).plus([3]); // => Set[1, 2, 3]
   */
  plus<U>(other: Iterable<U>): HashSet<T | U>;

  /**
   * Ruby's `^`: a new set of what is in only one of the two.
   * @example
   * new HashSet([1, 2]).symmetricDifference([2, 3]); // => Set[1, 3]
   */
  symmetricDifference<U>(other: Members<U>): HashSet<T | U>;

  /**
   * Whether something is in both.
   * @example
   * new HashSet([1, 2]).intersect([2]); // => true
   */
  intersect(other: Members<unknown>): boolean;

  /**
   * Ruby's `<`: whether every member is in the other, which has more.
   * @example
   * new HashSet([1, 2]).properSubset([1, 2]); // => false
   */
  properSubset(other: Members<unknown>): boolean;

  /**
   * Ruby's `>`: whether everything in the other is a member, and there are more.
   * @example
   * new HashSet([1, 2]).properSuperset([1]); // => true
   */
  properSuperset(other: Members<unknown>): boolean;

  /**
   * A Hash from each answer of the block to the set of the members that gave it.
   * @example
   * new HashSet([1, 2, 3]).classify((n) => n % 2); // => {1 => Set[1, 3], 0 => Set[2]}
   */
  classify(): Enumerator<T, Blockless<"classify", T>>;
  classify<U>(block: (member: T) => U): Hash<U, HashSet<T>>;

  /**
   * A set of subsets: of the members with one answer of the block; or, if that declares two
   * parameters, of those that it links both ways.
   * @example
   * new HashSet([1, 2, 9]).divide((a, b) => Math.abs(a - b) === 1); // => Set[Set[1, 2], Set[9]]
   */
  divide(): Enumerator<T, HashSet<HashSet<T>>>;
  divide(block: (member: T, other: T) => unknown): HashSet<HashSet<T>>;

  /**
   * A new set with the members of nested sets in their place.
   * @throws ArgumentError if a set holds itself.
   * @example
   * new HashSet([1, new Set([2])]).flatten(); // => Set[1, 2]
   */
  flatten(): HashSet<Unnested<T>>;

  /**
   * Ruby's `join`, whose separator is empty unless given.
   * @example
   * new HashSet([1, 2]).join("-"); // => "1-2"
   */
  join(separator?: string | Nil): string;

  /**
   * Whether `compareByIdentity` has been called.
   * @example
   * new HashSet().isCompareByIdentity(); // => false
   */
  isCompareByIdentity(): boolean;
}
