import { make } from "../../../algorithms/results.js";
import { blockQuery } from "../../../methods/shared/method.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import type { Input } from "../../../pass/pass.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Block } from "../../../values/guards.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import type { Hash } from "../../hash/hash.js";
import type { HashSet } from "../hash-set.js";
import { type AnySet, blankByValue } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Groups the members by the key that the function returns, into a Hash from each key to a
     * HashSet. It is `groupBy` with sets for groups.
     * @example
     * new HashSet([1, 2, 3]).classify((n) => n % 2); // => {1 => Set[1, 3], 0 => Set[2]}
     */
    classify(): Enumerator<T, Blockless<"classify", T>>;
    classify<U>(block: (member: T) => U): Hash<U, HashSet<T>>;
  }
}

/** Sorts the members into sets by the block's answers, and gives what `finish` makes of those. */
export function classified(
  input: Input,
  keyOf: Block,
  set: AnySet,
  finish: (classes: Map<unknown, AnySet>) => unknown,
): unknown {
  const classes = make.hash() as Map<unknown, AnySet>;
  return forEachAnswer(input, keyOf, {
    onAnswer(key, member) {
      const group = classes.get(key);
      if (group) group.add(member);
      else classes.set(key, blankByValue(set).add(member));
    },
    result: () => finish(classes),
  });
}

export const classify = blockQuery((input, keyOf, _, set: AnySet) =>
  classified(input, keyOf, set, (classes) => classes),
);
