import type { Blockless } from "../../../signatures/blockless.js";
import type { Predicate } from "../../../signatures/flavor.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { keyedFilter } from "../../keyed.js";
import { DELETE_IF, KEEP_IF, REJECT, SELECT } from "../../removal.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Removes the members that pass the function from this set, and returns the set.
     * @example
     * new HashSet([1, 2]).deleteIf((n) => n > 1); // => Set[1]
     */
    deleteIf(): Enumerator<T, Blockless<"test", this>>;
    deleteIf(predicate: Predicate<"eager", T>): this;

    /**
     * Removes the members that fail the function from this set, and returns the set.
     * @example
     * new HashSet([1, 2]).keepIf((n) => n > 1); // => Set[2]
     */
    keepIf(): Enumerator<T, Blockless<"test", this>>;
    keepIf(predicate: Predicate<"eager", T>): this;

    /**
     * Removes the members that pass the function from this set. Unlike `deleteIf`, it returns
     * `undefined` if nothing was removed.
     * @example
     * new HashSet([1, 2]).rejectInPlace((n) => n > 1); // => Set[1]
     */
    rejectInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
    rejectInPlace(predicate: Predicate<"eager", T>): this | undefined;

    /**
     * Removes the members that fail the function from this set. Unlike `keepIf`, it returns
     * `undefined` if nothing was removed.
     * @example
     * new HashSet([1, 2]).selectInPlace((n) => n > 1); // => Set[2]
     */
    selectInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
    selectInPlace(predicate: Predicate<"eager", T>): this | undefined;

    /**
     * Removes the members that fail the function from this set. It is another name for
     * `selectInPlace`.
     * @example
     * new HashSet([1, 2]).filterInPlace((n) => n > 1); // => Set[2]
     */
    filterInPlace(): Enumerator<T, Blockless<"test", this | undefined>>;
    filterInPlace(predicate: Predicate<"eager", T>): this | undefined;
  }
}

const memberItself = (member: unknown): unknown => member;

export const deleteIf = keyedFilter(DELETE_IF, memberItself);
export const keepIf = keyedFilter(KEEP_IF, memberItself);
export const rejectInPlace = keyedFilter(REJECT, memberItself);
export const selectInPlace = keyedFilter(SELECT, memberItself);
