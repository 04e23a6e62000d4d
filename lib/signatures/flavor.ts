import type { AsyncEnumerator, AsyncLazy } from "../async/enumerator.js";
import type { Enumerator } from "../collections/enumerator/enumerator.js";
import type { PairMethods } from "../collections/enumerator/signatures.js";
import type { Lazy } from "../collections/lazy/lazy.js";
import type { Nil } from "../values/guards.js";
import type { AsyncEach, Each } from "./common.js";

/** Each signature is written once. The flavor of a collection says how it comes out there. */
export type Flavor = "eager" | "lazy" | "async" | "asyncLazy";

export type Async = "async" | "asyncLazy";

/** A method's value: promised, where the collection is asynchronous. */
export type Gives<F, Value> = F extends Async ? Promise<Value> : Value;

/** What a block may return for a given answer. */
export type Says<F, Answer> = F extends Async ? Answer | PromiseLike<Answer> : Answer;

/** The answer in what a block returned. */
export type Heard<F, Returned> = F extends Async ? Awaited<Returned> : Returned;

/** A collection of this flavor, for a method that needs a certain kind of element. */
export type Holding<F, T> = F extends Async ? AsyncIterable<T> : Iterable<T>;

/** The same, or one whose `each` gives other elements than the iterator of its base, such as a Map. */
export type Yielding<F, T> = Holding<F, T> | (F extends Async ? AsyncEach<T> : Each<T>);

export type LazyOf<F, T> = F extends Async ? AsyncLazy<T> : Lazy<T>;

/** The enumerator that a collection of this flavor gives. */
export type Walk<F, T, R = unknown> = F extends "eager"
  ? Enumerator<T, R>
  : F extends "async"
    ? AsyncEnumerator<T, R>
    : LazyOf<F, T>;

/** The enumerator of a method that yields two values at a time. */
export type PairWalk<F, A, B, R = unknown> = PairMethods<A, B, R, F> & Walk<F, [A, B], R>;

/** Named for the compiler's message, where a predicate gives something else. */
type CompareExplicitlyOrUseFromAsync = boolean | Nil | symbol | (object & { then?: never });

/**
 * What a predicate may answer. Numbers and strings are left out, because `0` and `""` are true in
 * Ruby and false in JS; so are promises, which only an asynchronous collection waits for.
 */
export type Verdict = CompareExplicitlyOrUseFromAsync;

export type Predicate<F, T> = (element: T) => Says<F, Verdict>;
