import type { Blockless } from "../../signatures/blockless.js";
import type { Predicate } from "../../signatures/flavor.js";
import type { Enumerator } from "../enumerator/enumerator.js";

/** Ruby's methods that change a HashSet. */
export interface HashSetChanging<T> {
  /**
   * Ruby's `add?`: like `add`, but nil if it was a member already.
   * @example
   * new HashSet([1, 2]).tryAdd(1); // => nil
   */
  tryAdd(member: T): this | undefined;

  /**
   * Ruby's `delete?`: removes a member and gives the set, or nil if it was none.
   * @example
   * new HashSet([1, 2]).tryDelete(1); // => Set[2]
   */
  tryDelete(member: T): this | undefined;

  /**
   * Adds the elements of each iterable.
   * @example
   * new HashSet([1, 2]).merge([3], range(4, 5)); // => Set[1, 2, 3, 4, 5]
   */
  merge(...others: Iterable<T>[]): this;

  /**
   * Removes the elements of an iterable.
   * @example
   * new HashSet([1, 2]).subtract([1]); // => Set[2]
   */
  subtract(other: Iterable<unknown>): this;

  /**
   * Takes the other's elements in place of its own.
   * @example
   * new HashSet([1, 2]).replace([3]); // => Set[3]
   */
  replace(other: Iterable<T>): this;

  /**
   * Makes the members findable again after one of them has been changed.
   * @example
   * const member = [1];
   * const set = new HashSet([member]);
   * member.push(2);
   * set.reset().has([1, 2]); // => true
   */
  reset(): this;

  /**
   * Removes the members that the block accepts.
   * @example
   * new HashSet([1, 2]).deleteIf((n) => n > 1); // => Set[1]
   */
  deleteIf(): Enumerator<T, Blockless<"test", this>>;
  deleteIf(predicate: Predicate<"eager", T>): this;

  /**
   * Removes the members that the block refuses.
   * @example
   * new HashSet([1, 2]).keepIf((n) => n > 1); // => Set[2]
   */
  keepIf(): Enumerator<T, Blockless<"test", this>>;
  keepIf(predicate: Predicate<"eager", T>): this;

  /**
   * Ruby's `reject!`: `deleteIf`, but nil if nothing was removed.
   * @example
   * new HashSet([1, 2]).rejectInPlace((n) => n > 1); // => Set[1]
   */
  rejectInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
  rejectInPlace(predicate: Predicate<"eager", T>): this | undefined;

  /**
   * Ruby's `select!`: `keepIf`, but nil if nothing was removed.
   * @example
   * new HashSet([1, 2]).selectInPlace((n) => n > 1); // => Set[2]
   */
  selectInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
  selectInPlace(predicate: Predicate<"eager", T>): this | undefined;

  /**
   * The same as `selectInPlace`.
   * @example
   * new HashSet([1, 2]).filterInPlace((n) => n > 1); // => Set[2]
   */
  filterInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
  filterInPlace(predicate: Predicate<"eager", T>): this | undefined;

  /**
   * Ruby's `map!`: puts the block's answers in the members' place.
   * @example
   * new HashSet([1, 2]).mapInPlace((n) => n * 2); // => Set[2, 4]
   */
  mapInPlace(): Enumerator<T, Blockless<"replace", [this, T]>>;
  mapInPlace(block: (member: T) => T): this;

  /**
   * The same as `mapInPlace`.
   * @example
   * new HashSet([1, 2]).collectInPlace(() => 0); // => Set[0]
   */
  collectInPlace(): Enumerator<T, Blockless<"replace", [this, T]>>;
  collectInPlace(block: (member: T) => T): this;

  /**
   * Ruby's `flatten!`. Gives nil if no member was a set.
   * @example
   * new HashSet([1, 2]).flattenInPlace(); // => nil
   */
  flattenInPlace(): this | undefined;
}
