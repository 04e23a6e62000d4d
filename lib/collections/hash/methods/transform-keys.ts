import { OPTIONAL } from "../../../methods/shared/arguments.js";
import { type Arguments, query, sameSize } from "../../../methods/shared/method.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import { passOf } from "../../../pass/pass.js";
import { holding } from "../../../pass/stage.js";
import type { Blockless } from "../../../signatures/blockless.js";
import { toTable } from "../../../values/conversion.js";
import { lookUpIn } from "../../../values/equality.js";
import type { Block } from "../../../values/guards.js";
import { isUnset } from "../../../values/markers.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import { deleteEntry } from "../../keyed.js";
import type { Hash } from "../hash.js";
import type { Pairs } from "../signatures.js";
import { type AnyHash, blankLike, HashClass, keyOf, valueOf } from "../storage.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Renames the keys, in a new Hash, like lodash's `mapKeys`. Pass a table from old names to new
     * ones, a function for the rest, or both.
     * @example
     * new Hash({ a: 1, b: 2 }).transformKeys({ a: "x" }); // => {"x" => 1, "b" => 2}
     */
    transformKeys(): Enumerator<K, Blockless<"transformKeys", V>>;
    transformKeys<U>(block: (key: K) => U): Hash<U, V>;
    transformKeys<U>(renames: ReadonlyMap<K, U> | Readonly<Record<string, U>>): Hash<K | U, V>;
    transformKeys<U>(
      renames: ReadonlyMap<K, U> | Readonly<Record<string, U>>,
      block: (key: K) => U,
    ): Hash<U, V>;

    /**
     * Renames the keys of this Hash. It is `transformKeys`, in place.
     * @example
     * new Hash({ a: 1, b: 2 }).transformKeysInPlace((key) => key.toUpperCase()); // => {"A" => 1, "B" => 2}
     */
    transformKeysInPlace(): Enumerator<K, Blockless<"replace", [this, K]>>;
    transformKeysInPlace(block: (key: K) => K): this;
    transformKeysInPlace(renames: Pairs<K, K>, block?: (key: K) => K): this;
  }
}

/** Gives a pair's new key: as the table of renames says, or else as the block does. */
function renamer(block: Block | undefined, args: Arguments): Block {
  const byBlock: Block = (pair) => (block ? block(keyOf(pair)) : keyOf(pair));
  if (args.length === 0) return byBlock;
  const lookUp = lookUpIn(toTable(args[0]));
  return (pair) => {
    const renamed = lookUp(keyOf(pair));
    return isUnset(renamed) ? byBlock(pair) : renamed;
  };
}

const TAKES_RENAMES = { takes: OPTIONAL, size: sameSize, needsBlockBelow: 1 };

export const transformKeys = query((input, block, args) => {
  const renamed = new HashClass();
  return forEachAnswer(input, renamer(block, args), {
    onAnswer: (key, pair) => renamed.set(key, valueOf(pair)),
    result: () => renamed,
  });
}, TAKES_RENAMES);

export const transformKeysInPlace = query((input, block, args, receiver) => {
  const hash = receiver as AnyHash;
  const newKeys = blankLike(hash);
  // All pairs are read before the first one moves.
  const pairs = passOf(input).through(holding((all) => all));
  return forEachAnswer(pairs, renamer(block, args), {
    onAnswer(key, pair) {
      if (!newKeys.has(keyOf(pair))) deleteEntry(hash, keyOf(pair));
      hash.set(key, valueOf(pair));
      newKeys.set(key, true);
    },
    result: () => hash,
  });
}, TAKES_RENAMES);
