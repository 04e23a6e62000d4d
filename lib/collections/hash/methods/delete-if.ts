import type { Blockless } from "../../../signatures/blockless.js";
import type { Predicate } from "../../../signatures/flavor.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { keyedFilter } from "../../keyed.js";
import { DELETE_IF, KEEP_IF, REJECT, SELECT } from "../../removal.js";
import { keyOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Removes the entries that pass the function from this Hash, and returns the Hash. The function
     * gets `[key, value]`.
     * @example
     * new Hash({ a: 1, b: 2 }).deleteIf(([, n]) => n > 1); // => {"a" => 1}
     */
    deleteIf(): Enumerator<[K, V], Blockless<"test", this>>;
    deleteIf(predicate: Predicate<"eager", [K, V]>): this;

    /**
     * Removes the entries that fail the function from this Hash, and returns the Hash. The function
     * gets `[key, value]`.
     * @example
     * new Hash({ a: 1, b: 2 }).keepIf(([, n]) => n > 1); // => {"b" => 2}
     */
    keepIf(): Enumerator<[K, V], Blockless<"test", this>>;
    keepIf(predicate: Predicate<"eager", [K, V]>): this;

    /**
     * Removes the entries that pass the function from this Hash. Unlike `deleteIf`, it returns
     * `undefined` if nothing was removed.
     * @example
     * new Hash({ a: 1, b: 2 }).rejectInPlace(([, n]) => n > 1); // => {"a" => 1}
     */
    rejectInPlace(): Enumerator<[K, V], Blockless<"test", this | undefined>>;
    rejectInPlace(predicate: Predicate<"eager", [K, V]>): this | undefined;

    /**
     * Removes the entries that fail the function from this Hash. Unlike `keepIf`, it returns
     * `undefined` if nothing was removed.
     * @example
     * new Hash({ a: 1, b: 2 }).selectInPlace(([, n]) => n > 1); // => {"b" => 2}
     */
    selectInPlace(): Enumerator<[K, V], Blockless<"test", this | undefined>>;
    selectInPlace(predicate: Predicate<"eager", [K, V]>): this | undefined;

    /**
     * Removes the entries that fail the function from this Hash. It is another name for
     * `selectInPlace`.
     * @example
     * new Hash({ a: 1, b: 2 }).filterInPlace(([, n]) => n > 1); // => {"b" => 2}
     */
    filterInPlace(): Enumerator<[K, V], Blockless<"test", this | undefined>>;
    filterInPlace(predicate: Predicate<"eager", [K, V]>): this | undefined;
  }
}

export const deleteIf = keyedFilter(DELETE_IF, keyOf);
export const keepIf = keyedFilter(KEEP_IF, keyOf);
export const rejectInPlace = keyedFilter(REJECT, keyOf);
export const selectInPlace = keyedFilter(SELECT, keyOf);
