import { BlockGives, blockQuery } from "../../../methods/shared/method.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Block } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { setEntry, updateEntry } from "../../keyed.js";
import type { Hash } from "../hash.js";
import { type AnyHash, blankLike, keyOf, overCopy, valueOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Maps each value with the function and keeps the keys, in a new Hash, like lodash's
     * `mapValues`.
     * @example
     * const sales = from([
     *   { city: "Oslo", total: 5 },
     *   { city: "Rome", total: 2 },
     *   { city: "Oslo", total: 4 },
     * ]);
     * sales.groupBy((sale) => sale.city).transformValues((group) => group.sum((sale) => sale.total)); // => {"Oslo" => 9, "Rome" => 2}
     * new Hash({ a: 1, b: 2 }).transformValues((n) => n * 10); // => {"a" => 10, "b" => 20}
     */
    transformValues(): Enumerator<V, Blockless<"transformValues", K>>;
    transformValues<U>(block: (value: V) => U): Hash<K, U>;

    /**
     * Replaces each value of this Hash by what the function returns for it. It is
     * `transformValues`, in place.
     * @example
     * new Hash({ a: 1, b: 2 }).transformValuesInPlace((n) => n * 10); // => {"a" => 10, "b" => 20}
     */
    transformValuesInPlace(): Enumerator<V, Blockless<"replace", [this, V]>>;
    transformValuesInPlace(block: (value: V) => V): this;
  }
}

const askingOfValue =
  (block: Block): Block =>
  (pair) =>
    block(valueOf(pair));

export const transformValues = blockQuery(
  (input, block, _, hash: AnyHash) => {
    const transformed = blankLike(hash);
    return forEachAnswer(overCopy(input, hash), askingOfValue(block), {
      onAnswer: (value, pair) => setEntry(transformed, keyOf(pair), value),
      result: () => transformed,
    });
  },
  { answer: BlockGives.Value },
);

export const transformValuesInPlace = blockQuery(
  (input, block, _, hash: AnyHash) =>
    forEachAnswer(input, askingOfValue(block), {
      onAnswer: (value, pair) => updateEntry(hash, keyOf(pair), value),
      result: () => hash,
    }),
  { answer: BlockGives.Value },
);
