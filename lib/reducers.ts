import { from, type Verdict } from "./index.js";
import type { SourceOf } from "./signatures/common.js";
import { refuseAsync, toBlock, toCount } from "./values/conversion.js";
import { isObject, isTruthy } from "./values/guards.js";
import { brand } from "./values/members.js";
import { checkDepth } from "./values/nesting.js";

/** Takes the result so far and one element, and gives the next result. */
export type Reducer<Memo, T> = (memo: Memo, element: T) => Memo;

/** Turns a reducer of `Out` into a reducer of `In`. It holds no state, so it can be used many times. */
export type Recipe<In, Out> = <Memo>(reducer: Reducer<Memo, Out>) => Reducer<Memo, In>;

/** A reducer's last word. */
export interface Reduced<Memo> {
  readonly reducedValue: Memo;
}

class Finished<Memo> implements Reduced<Memo> {
  readonly reducedValue: Memo;

  constructor(value: Memo) {
    this.reducedValue = value;
  }
}

brand(Finished, "Reduced");

/** Present while `transduce` applies its recipe: that is how `taking` knows that it can stop. */
let run: { wantsNothing: boolean } | undefined;

/**
 * Ends a `transduce` with this value, and stops it pulling.
 * @example
 * const same = mapping((n: number) => n);
 * transduce(range(1, Infinity), same, 0, (sum, n) => (sum > 5 ? reduced(sum) : sum + n)); // => 6
 */
export function reduced<Memo>(value: Memo): Reduced<Memo> {
  return new Finished(value);
}

/**
 * Passes on the block's answer for each element.
 * @example
 * const doubling = mapping((n: number) => n * 2);
 * from([1, 2]).inject(0, doubling((sum: number, n) => sum + n)); // => 6
 */
export function mapping<In, Out>(block: (element: In) => Out): Recipe<In, Out> {
  toBlock(block, "mapping");
  return (reducer) => (memo, element) => reducer(memo, block(element));
}

/**
 * Passes on the elements that the predicate accepts, by Ruby's truthiness.
 * @example
 * transduce([1, 2, 3], filtering((n: number) => n > 1), 0, (sum, n) => sum + n); // => 5
 */
export function filtering<T, S extends T>(guard: (element: T) => element is S): Recipe<T, S>;
export function filtering<T>(predicate: (element: T) => Verdict): Recipe<T, T>;
export function filtering<T>(predicate: (element: T) => Verdict): Recipe<T, T> {
  refuseAsync(toBlock(predicate, "filtering"), "filtering");
  return (reducer) => (memo, element) =>
    isTruthy(predicate(element)) ? reducer(memo, element) : memo;
}

/**
 * Passes on each item of the block's answer: an array, or any other iterable object. Any other
 * answer is passed on as it is.
 * @example
 * transduce([1, 2], mapcatting((n: number) => [n, n]), "", (text, n) => text + n); // => "1122"
 */
export function mapcatting<In, Out>(
  block: (element: In) => Out,
): Recipe<In, Out extends Iterable<infer Item> & object ? Item : Out>;
export function mapcatting(block: (element: unknown) => unknown): Recipe<unknown, unknown> {
  toBlock(block, "mapcatting");
  return (reducer) => (memo, element) => {
    const answer = block(element);
    const isMany = isObject(answer) && Symbol.iterator in answer;
    for (const item of isMany ? (answer as Iterable<unknown>) : [answer]) {
      memo = reducer(memo, item);
      if (memo instanceof Finished) break;
    }
    return memo;
  };
}

/**
 * Passes on the first `count` elements, and then ends the run.
 * @throws Error if it is applied outside `transduce`, where nothing could stop the source.
 * @example
 * transduce(range(1, Infinity), taking<number>(3), 0, (sum, n) => sum + n); // => 6
 */
export function taking<T>(count: number): Recipe<T, T> {
  const total = toCount(count);
  return <Memo>(reducer: Reducer<Memo, T>): Reducer<Memo, T> => {
    if (!run) {
      throw new Error(`taking(${total}) has to stop its source, so it works only in transduce`);
    }
    run.wantsNothing ||= total === 0;
    let left = total;
    return (memo, element) => {
      const next = reducer(memo, element);
      return --left > 0 || next instanceof Finished ? next : (reduced(next) as Memo);
    };
  };
}

/**
 * Joins recipes into one, through which data flows from left to right.
 * @example
 * const recipe = compose(filtering((n: number) => n % 2 === 1), mapping((n) => n * 10), taking(2));
 * transduce(range(1, Infinity), recipe, 0, (sum, n) => sum + n); // => 40
 */
export function compose<A>(): Recipe<A, A>;
export function compose<A, B>(a: Recipe<A, B>): Recipe<A, B>;
export function compose<A, B, C>(a: Recipe<A, B>, b: Recipe<B, C>): Recipe<A, C>;
export function compose<A, B, C, D>(
  a: Recipe<A, B>,
  b: Recipe<B, C>,
  c: Recipe<C, D>,
): Recipe<A, D>;
export function compose<A, B, C, D, E>(
  a: Recipe<A, B>,
  b: Recipe<B, C>,
  c: Recipe<C, D>,
  d: Recipe<D, E>,
): Recipe<A, E>;
export function compose<A, B, C, D, E, F>(
  a: Recipe<A, B>,
  b: Recipe<B, C>,
  c: Recipe<C, D>,
  d: Recipe<D, E>,
  e: Recipe<E, F>,
): Recipe<A, F>;
export function compose<A, B, C, D, E, F, G>(
  a: Recipe<A, B>,
  b: Recipe<B, C>,
  c: Recipe<C, D>,
  d: Recipe<D, E>,
  e: Recipe<E, F>,
  f: Recipe<F, G>,
): Recipe<A, G>;
export function compose<A>(...recipes: Recipe<A, A>[]): Recipe<A, A>;
export function compose(...recipes: Recipe<unknown, unknown>[]): Recipe<unknown, unknown> {
  checkDepth(recipes.length, "recipe");
  for (const recipe of recipes) toBlock(recipe, "compose");
  return (reducer) => recipes.reduceRight((next, recipe) => recipe(next), reducer);
}

/**
 * Runs a recipe over a source, with fresh state. Stops pulling when `taking` is done or the reducer
 * returns `reduced(value)`.
 * @example
 * transduce("abc", mapping((s: string) => s.toUpperCase()), "", (text, s) => s + text); // => "CBA"
 */
export function transduce<In, Out, Memo>(
  source: SourceOf<In>,
  recipe: Recipe<In, Out>,
  start: Memo,
  reducer: (memo: Memo, element: Out) => Memo | Reduced<Memo>,
): Memo {
  const elements = from(source);
  toBlock(recipe, "transduce");
  toBlock(reducer, "transduce");
  const outer = run;
  const thisRun = (run = { wantsNothing: false });
  let step: Reducer<Memo, In>;
  try {
    // Recipes hand a Reduced back up without looking inside, so they need not know its type.
    step = recipe(reducer as Reducer<Memo, Out>);
  } finally {
    run = outer;
  }
  let memo = start;
  if (thisRun.wantsNothing) return memo;
  for (const element of elements) {
    memo = step(memo, element);
    if (memo instanceof Finished) return memo.reducedValue as Memo;
  }
  return memo;
}
