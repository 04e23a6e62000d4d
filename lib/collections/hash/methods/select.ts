import { blockQuery, type QueryMethod } from "../../../methods/shared/method.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Predicate } from "../../../signatures/flavor.js";
import { isTruthy } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { setEntry } from "../../keyed.js";
import type { Hash } from "../hash.js";
import { type AnyHash, blankLike, keyOf, overCopy, valueOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Keeps the entries that pass the function, in a new Hash. The function gets `[key, value]`.
     * @example
     * new Hash({ a: 1, b: 2 }).select(([, n]) => n > 1); // => {"b" => 2}
     */
    select(): Enumerator<[K, V], Blockless<"test", Hash<K, V>>>;
    select(predicate: Predicate<"eager", [K, V]>): Hash<K, V>;

    /**
     * Keeps the entries that pass the function, in a new Hash. It is another name for `select`.
     * @example
     * new Hash({ a: 1, b: 2 }).filter(([key]) => key === "a"); // => {"a" => 1}
     */
    filter(): Enumerator<[K, V], Blockless<"test", Hash<K, V>>>;
    filter(predicate: Predicate<"eager", [K, V]>): Hash<K, V>;

    /**
     * Leaves out the entries that pass the function, and returns the rest in a new Hash. The
     * function gets `[key, value]`.
     * @example
     * new Hash({ a: 1, b: 2 }).reject(([, n]) => n > 1); // => {"a" => 1}
     */
    reject(): Enumerator<[K, V], Blockless<"test", Hash<K, V>>>;
    reject(predicate: Predicate<"eager", [K, V]>): Hash<K, V>;
  }
}

function pairsWhere(verdict: boolean): QueryMethod {
  return blockQuery((input, test, _, hash: AnyHash) => {
    const kept = blankLike(hash);
    return forEachAnswer(overCopy(input, hash), test, {
      onAnswer(answer, pair) {
        if (isTruthy(answer) === verdict) setEntry(kept, keyOf(pair), valueOf(pair));
      },
      result: () => kept,
    });
  });
}

export const select = pairsWhere(true);
export const reject = pairsWhere(false);
