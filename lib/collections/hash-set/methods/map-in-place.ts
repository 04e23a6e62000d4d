import { blockQuery } from "../../../methods/shared/method.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import type { HashSet } from "../hash-set.js";
import { distinctSet, refill } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Replaces each member of this set by what the function returns for it.
     * @example
     * new HashSet([1, 2]).mapInPlace((n) => n * 2); // => Set[2, 4]
     */
    mapInPlace(): Enumerator<T, Blockless<"replace", [this, T]>>;
    mapInPlace(block: (member: T) => T): this;

    /**
     * Replaces each member of this set by what the function returns for it. It is another name for
     * `mapInPlace`.
     * @example
     * new HashSet([1, 2]).collectInPlace(() => 0); // => Set[0]
     */
    collectInPlace(): Enumerator<T, Blockless<"replace", [this, T]>>;
    collectInPlace(block: (member: T) => T): this;
  }
}

export const mapInPlace = blockQuery((input, block, _, set: HashSet<unknown>) => {
  const answers: unknown[] = [];
  return forEachAnswer(input, block, {
    onAnswer: (answer) => answers.push(answer),
    result: () => refill(set, distinctSet(answers, false), "mapInPlace"),
  });
});
