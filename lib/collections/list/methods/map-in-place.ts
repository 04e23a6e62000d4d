import { BlockGives, blockQuery } from "../../../methods/shared/method.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import type { Blockless } from "../../../signatures/blockless.js";
import type { Enumerator } from "../../enumerator/enumerator.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Replaces each element of this List by what the function returns for it.
     * @example
     * List.of(1, 2).mapInPlace((n) => n * 2); // => [2, 4]
     */
    mapInPlace(): Enumerator<T, Blockless<"replace", [this, T]>>;
    mapInPlace(block: (element: T) => T): this;

    /**
     * Replaces each element of this List by what the function returns for it. It is another name
     * for `mapInPlace`.
     * @example
     * List.of(1, 2).collectInPlace().withIndex((n, i) => n * i); // => [0, 2]
     */
    collectInPlace(): Enumerator<T, Blockless<"replace", [this, T]>>;
    collectInPlace(block: (element: T) => T): this;
  }
}

export const mapInPlace = blockQuery(
  (input, block, _, list: List<unknown>) => {
    let at = 0;
    return forEachAnswer(input, block, {
      onAnswer(answer) {
        list[at++] = answer;
      },
      result: () => list,
    });
  },
  { answer: BlockGives.Value },
);
