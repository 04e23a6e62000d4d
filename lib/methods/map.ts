import { make } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { fold } from "../pass/fold.js";
import type { Input } from "../pass/pass.js";
import { mapping } from "../pass/stage.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Gives, Heard, LazyOf, Walk } from "../signatures/flavor.js";
import type { Block } from "../values/guards.js";
import { builderFor, finishedList, type ListSoFar } from "./shared/collecting.js";
import { BlockGives, blockQuery, lazyStep, sameSize } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface Mapping<T, F extends Flavor> {
    /**
     * Transforms each element with the function, and returns the results in a new List. The
     * function gets no index: for that, use `map().withIndex(f)`.
     * @example
     * const users = from([{ name: "Ada" }, { name: "Lin" }]);
     * users.map((user) => user.name); // => ["Ada", "Lin"]
     * from([1, 2]).map((n) => n * 2); // => [2, 4]
     * from(["a", "b"]).map().withIndex(1, (s, n) => s + n); // => ["a1", "b2"]
     */
    map(): Walk<F, T, Blockless<"map">>;
    map<U>(block: (element: T) => U): Gives<F, List<Heard<F, U>>>;
  }

  interface EagerMethods<T, F extends Flavor> {
    /**
     * Transforms each element with the function. It is another name for `map`, but also on a List
     * it passes no index.
     * @example
     * from([1, 2]).collect((n) => n * 2); // => [2, 4]
     */
    collect(): Walk<F, T, Blockless<"map">>;
    collect<U>(block: (element: T) => U): Gives<F, List<Heard<F, U>>>;
  }

  interface LazyMethods<T, F extends Flavor> {
    /**
     * Transforms each element with the function, lazily.
     * @example
     * range(1, Infinity).lazy().map((n) => n * n).first(3); // => [1, 4, 9]
     */
    map<U>(block: (element: T) => U): LazyOf<F, Heard<F, U>>;

    /**
     * Transforms each element with the function, lazily. It is another name for `map`.
     * @example
     * range(1, Infinity).lazy().collect((n) => -n).first(); // => -1
     */
    collect<U>(block: (element: T) => U): LazyOf<F, Heard<F, U>>;
  }
}

const collectAnswers = fold<ListSoFar>({
  loop(items, source, block, soFar) {
    if (items) {
      const list = make.list(items.length);
      let at = 0;
      for (; at < items.length; at++) list[at] = block(items[at]);
      // The block may have shortened the array.
      if (list.length > at) list.length = at;
      return list;
    }
    const builder = builderFor(soFar);
    for (const element of source) builder.add(block(element));
    return builder;
  },
  finish: finishedList,
});

export function mapAll(input: Input, block: Block): unknown {
  return collectAnswers(input, block, undefined);
}

export const map = blockQuery(mapAll, { answer: BlockGives.Value });

export const lazyMap = lazyStep(mapping, { answer: BlockGives.Value, size: sameSize });
