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
 * Ends a `transduce` early. Return it from the reducer, and no more elements are read.
 * @param value The result of the whole run.
 * @example
 * const same = mapping((n: number) => n);
 * transduce(range(1, Infinity), same, 0, (sum, n) => (sum > 5 ? reduced(sum) : sum + n)); // => 6
 */
export function reduced<Memo>(value: Memo): Reduced<Memo> {
  return new Finished(value);
}

/**
 * Creates a step for `transduce` that transforms each element.
 * @param block Gets an element, and returns what goes on in its place.
 * @example
 * const doubling = mapping((n: number) => n * 2);
 * from([1, 2]).inject(0, doubling((sum: number, n) => sum + n)); // => 6
 */
export function mapping<In, Out>(block: (element: In) => Out): Recipe<In, Out> {
  toBlock(block, "mapping");
  return (reducer) => (memo, element) => reducer(memo, block(element));
}

/**
 * Creates a step for `transduce` that keeps only some elements.
 * @param predicate Says whether to keep an element. Only `false`, `null` and `undefined` drop it.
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
 * Creates a step for `transduce` that maps each element to several, as `flatMap` does.
 * @param block Returns an array or another iterable object, whose items go on one by one. Any other
 * result goes on as it is.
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
 * Creates a step for `transduce` that lets the first elements through, and then ends the run.
 * @param count How many to let through.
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
 * Joins steps into one reusable pipeline, which is also called a transducer.
 * @param recipes The steps, in the order in which the data goes through them.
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
 * Runs a pipeline over a source, and reduces what comes out to one value, with no Lists in between.
 * It stops reading when `taking` is done, or the reducer returns `reduced(value)`.
 * @param source Anything that `from` takes.
 * @param recipe A step, or several joined by `compose`.
 * @param start The first value of the result.
 * @param reducer Gets the result so far and an element, and returns the new result.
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
