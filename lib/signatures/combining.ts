import type { List } from "../collections/list/list.js";
import type { ElementOf, ElementsOf, NoGenerator, Source, Tuple } from "./common.js";
import type { Async, Flavor, Gives, Heard, LazyOf, Walk } from "./flavor.js";

/** A chain is lazy if any of its parts is. */
export type Chain<F, T, Given extends unknown[]> = [
  Extract<Given[number], { force(): unknown }>,
] extends [never]
  ? Walk<F, T | Heard<F, ElementOf<Given[number]>>>
  : LazyOf<F, T | Heard<F, ElementOf<Given[number]>>>;

/** What the sources of `zip` add to a row. An asynchronous one awaits their promises. */
export type Partners<F, Given extends unknown[]> = F extends Async
  ? AwaitedElementsOf<Given>
  : ElementsOf<Given, undefined>;

export type AwaitedElementsOf<Given extends unknown[]> = {
  [At in keyof Given]: Awaited<ElementOf<Given[At]>> | undefined;
};

export interface Chaining<T, F extends Flavor> {
  /**
   * An enumerator over these elements, and then those of each other source.
   * @example
   * range(1, 2).chain([3], "a").toA(); // => [1, 2, 3, "a"]
   */
  chain<Given extends Source<F>[]>(...others: Given): Chain<F, T, Given>;
}

/** A Lazy has its own. */
export interface Zipping<T, F extends Flavor> {
  /**
   * A row for each element, with the element in the same place of each other source, or `undefined`
   * where that has run out. With a block, yields the rows instead.
   * @example
   * from(["a", "b"]).zip([1], range(7, Infinity)); // => [["a", 1, 7], ["b", nil, 8]]
   */
  zip<A extends Source<F>, Returned>(
    first: A,
    block: ((row: Tuple<[T, ...Partners<F, [A]>]>) => Returned) & NoGenerator<Returned>,
  ): Gives<F, undefined>;
  zip<A extends Source<F>, B extends Source<F>, Returned>(
    first: A,
    second: B,
    block: ((row: Tuple<[T, ...Partners<F, [A, B]>]>) => Returned) & NoGenerator<Returned>,
  ): Gives<F, undefined>;
  zip<A extends Source<F>, B extends Source<F>, C extends Source<F>, Returned>(
    first: A,
    second: B,
    third: C,
    block: ((row: Tuple<[T, ...Partners<F, [A, B, C]>]>) => Returned) & NoGenerator<Returned>,
  ): Gives<F, undefined>;
  zip<Given extends Source<F>[]>(
    ...others: Given
  ): Gives<F, List<Tuple<[T, ...Partners<F, Given>]>>>;
}
