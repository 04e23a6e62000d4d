import { BlockGives, blockQuery } from "../../../methods/shared/method.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import type { Input } from "../../../pass/pass.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Block } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { setEntry } from "../../keyed.js";
import type { Hash } from "../hash.js";
import { type AnyHash, blankLike, keyOf, valueOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * A new Hash with the block's answer in place of each value.
     * @example
     * new Hash({ a: 1, b: 2 }).transformValues((n) => n * 10); // => {"a" => 10, "b" => 20}
     */
    transformValues(): Enumerator<V, Blockless<"transformValues", K>>;
    transformValues<U>(block: (value: V) => U): Hash<K, U>;

    /**
     * Ruby's `transform_values!`: like `transformValues`, but changes this Hash.
     * @example
     * new Hash({ a: 1, b: 2 }).transformValuesInPlace((n) => n * 10); // => {"a" => 10, "b" => 20}
     */
    transformValuesInPlace(): Enumerator<V, Blockless<"replace", [this, V]>>;
    transformValuesInPlace(block: (value: V) => V): this;
  }
}

function storeAnswers(input: Input, block: Block, target: AnyHash): unknown {
  return forEachAnswer(input, (pair) => block(valueOf(pair)), {
    onAnswer: (value, pair) => setEntry(target, keyOf(pair), value),
    result: () => target,
  });
}

export const transformValues = blockQuery(
  (input, block, _, hash: AnyHash) => storeAnswers(input, block, blankLike(hash)),
  { answer: BlockGives.Value },
);

export const transformValuesInPlace = blockQuery(
  (input, block, _, hash: AnyHash) => storeAnswers(input, block, hash),
  { answer: BlockGives.Value },
);
