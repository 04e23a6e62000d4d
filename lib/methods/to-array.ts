import { arrayOf } from "../algorithms/results.js";
import { fold } from "../pass/fold.js";
import type { Flavor, Gives } from "../signatures/flavor.js";
import { query, sameCount } from "./shared/method.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Converts the elements to a plain Array. Use it for code that tells a List from an Array, such
     * as Node's `deepStrictEqual`.
     * @example
     * range(1, 3).toArray().constructor === Array; // => true
     */
    toArray(): Gives<F, T[]>;
  }
}

const collect = fold<unknown[]>({
  loop(items, source, _, array) {
    if (items) return arrayOf(items);
    for (const element of source) array[array.length] = element;
    return array;
  },
});

export const toPlainArray = query((input) => collect(input, undefined, []), {
  resultLength: sameCount,
});
