import { built, ListBuilder } from "../algorithms/list-builder.js";
import type { LazilySpliced } from "../collections/lazy/signatures.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import { passOf } from "../pass/pass.js";
import { expanding, type Take } from "../pass/stage.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Spliced } from "../signatures/common.js";
import type { Flavor, Gives, Heard, LazyOf, Walk } from "../signatures/flavor.js";
import { isArray } from "../values/guards.js";
import { BlockGives, blockQuery, isLazy, lazyStep } from "./shared/method.js";
import { collectAll } from "./to-a.js";

declare module "../signatures/interfaces.js" {
  interface Mapping<T, F extends Flavor> {
    /**
     * Maps each element to an array, and joins those arrays into one List. A result that is not an
     * array is kept as it is.
     * @example
     * const posts = from([{ tags: ["ruby", "ts"] }, { tags: ["css"] }]);
     * posts.flatMap((post) => post.tags); // => ["ruby", "ts", "css"]
     * from([1, 2]).flatMap((n) => [n, [n]]); // => [1, [1], 2, [2]]
     */
    flatMap(): Walk<F, T, Blockless<"flatMap">>;
    flatMap<U>(block: (element: T) => U): Gives<F, List<Heard<F, Spliced<Heard<F, U>>>>>;
  }

  interface EagerMethods<T, F extends Flavor> {
    /**
     * Maps each element to an array, and joins those arrays into one List. It is another name for
     * `flatMap`, but also on a List it passes no index.
     * @example
     * from([1, 2]).collectConcat((n) => [n, -n]); // => [1, -1, 2, -2]
     */
    collectConcat(): Walk<F, T, Blockless<"flatMap">>;
    collectConcat<U>(block: (element: T) => U): Gives<F, List<Heard<F, Spliced<Heard<F, U>>>>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Maps each element to an array or a Lazy, and goes on with their elements, lazily.
     * @example
     * range(1, Infinity).lazy().flatMap((n) => [n, -n]).first(3); // => [1, -1, 2]
     */
    flatMap<U>(block: (element: T) => U): LazyOf<F, Heard<F, LazilySpliced<Heard<F, U>>>>;

    /**
     * Maps each element to an array or a Lazy, and goes on with their elements. It is another name
     * for `flatMap`.
     * @example
     * range(1, Infinity).lazy().collectConcat((n) => [n, n]).first(2); // => [1, 1]
     */
    collectConcat<U>(block: (element: T) => U): LazyOf<F, Heard<F, LazilySpliced<Heard<F, U>>>>;
  }
}

function spliceInto(builder: ListBuilder, answer: unknown): void {
  if (!isArray(answer)) builder.add(answer);
  else for (let at = 0; at < answer.length; at++) builder.add(answer[at]);
}

const spliceAnswers = fold<ListBuilder>({
  loop(items, source, block, builder) {
    if (items) for (let at = 0; at < items.length; at++) spliceInto(builder, block(items[at]));
    else for (const element of source) spliceInto(builder, block(element));
    return builder;
  },
  finish: built,
});

export const flatMap = blockQuery(
  (input, block) => spliceAnswers(input, block, new ListBuilder()),
  {
    answer: BlockGives.Value,
  },
);

const spliceLazily: Take = (_, answer) => (isArray(answer) || isLazy(answer) ? answer : [answer]);

export const lazyFlatMap = lazyStep((block) => expanding(block, spliceLazily), {
  answer: BlockGives.Value,
});

const spliceArray: Take = (_, answer) => (isArray(answer) ? answer : [answer]);

/** An array that the block gives is a source here, whose promises are awaited in their turn. */
export const asyncFlatMap = blockQuery((input, block) =>
  collectAll(passOf(input).through(expanding(block, spliceArray))),
);
