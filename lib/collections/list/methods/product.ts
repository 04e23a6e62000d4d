import { checkLength } from "../../../algorithms/lengths.js";
import { arrayOf } from "../../../algorithms/results.js";
import { ANY } from "../../../methods/shared/arguments.js";
import { BlockGives, nothing, query } from "../../../methods/shared/method.js";
import { collectAll } from "../../../methods/to-a.js";
import { forEachAnswer } from "../../../pass/for-each-answer.js";
import { passOf } from "../../../pass/pass.js";
import type { ElementsOf, Tuple } from "../../../signatures/common.js";
import { toArray } from "../../../values/conversion.js";
import { ANY_POSITION, arrangedRows } from "../arrangements.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Returns the Cartesian product: every way to take one element from this List and one from each
     * other array. Given a function, it calls that with each row instead.
     * @throws RangeError if there are too many rows to hold.
     * @example
     * List.of(1, 2).product(["a"]); // => [[1, "a"], [2, "a"]]
     */
    product<Others extends (readonly unknown[])[]>(
      ...others: Others
    ): List<Tuple<[T, ...ElementsOf<Others>]>>;
    product(block: (row: Tuple<[T]>) => unknown): this;
    product<A>(first: readonly A[], block: (row: Tuple<[T, A]>) => unknown): this;
    product<A, B>(
      first: readonly A[],
      second: readonly B[],
      block: (row: Tuple<[T, A, B]>) => unknown,
    ): this;
    product<A, B, C>(
      first: readonly A[],
      second: readonly B[],
      third: readonly C[],
      block: (row: Tuple<[T, A, B, C]>) => unknown,
    ): this;
  }
}

export const product = query(
  (input, block, others, list) => {
    const pools = [list, ...others].map((pool) => arrayOf(toArray(pool)));
    const hasRows = pools.every(({ length }) => length > 0);
    const rows = hasRows ? arrangedRows((place) => pools[place], pools.length, ANY_POSITION) : [];
    const pass = passOf(input).from(rows);
    if (block) return forEachAnswer(pass, block, { onAnswer: nothing, result: () => list });
    if (hasRows) {
      checkLength(pools.reduce((count, { length }) => count * length, 1));
    }
    return collectAll(pass);
  },
  { takes: ANY, answer: BlockGives.Value },
);
