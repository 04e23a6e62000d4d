/// <reference lib="esnext.disposable" preserve="true" />
import type { List } from "../collections/list/list.js";
import type { Nil } from "../values/guards.js";
import type { Async } from "./flavor.js";

export type Constructor<Instance = object> = abstract new (...args: never) => Instance;

/** Any class, also one whose constructor is protected. TypeScript does not tell the parameters of that. */
export type AnyClass<Class> = "prototype" extends keyof Class ? Class : never;

/** Anything with an `each` that gives elements. */
export interface Each<T> {
  each(): Iterable<T> | Iterator<T, unknown, never>;
}

/** Anything with an `each` that gives elements, now or later. */
export interface AsyncEach<T> {
  /**
   * Yields the elements, from the start on every call.
   * @example
   * await fromAsync({ each: () => [1, 2] }).sum(); // => 3
   */
  each():
    AsyncIterable<T> | AsyncIterator<T, unknown, never> | Iterable<T> | Iterator<T, unknown, never>;
}

/** What `from` takes, apart from a plain object. */
export type SourceOf<T> = Iterable<T> | Each<T> | (() => Generator<T, unknown, never>);

/** What `fromAsync` takes, apart from a plain object. */
export type AsyncSourceOf<T> =
  | AsyncIterable<T>
  | Iterable<T>
  | AsyncEach<T>
  | (() => AsyncGenerator<T, unknown, never> | Generator<T, unknown, never>);

/** What `zip`, `chain` and `product` take. */
export type Source<F> =
  | (F extends Async ? AsyncSourceOf<unknown> : SourceOf<unknown>)
  | Readonly<Record<string, unknown>>;

/** The elements of an iterable or an iterator, synchronous or not. */
export type Yielded<Opened> =
  Opened extends AsyncIterable<infer T>
    ? T
    : Opened extends Iterable<infer T>
      ? T
      : Opened extends Iterator<infer T, unknown, never> | AsyncIterator<infer T, unknown, never>
        ? T
        : never;

/** The elements that a class's `each` gives. */
export type EachElement<Host> = Host extends { each(): infer Opened } ? Yielded<Opened> : never;

/** What the `each` of a class with the mixin gives, where that is not what the iterator of its base does. */
type OverridingElement<Given> = Given extends {
  eachEntry: unknown;
  each: (...args: infer Args) => infer Opened;
}
  ? Args extends []
    ? Given extends Iterable<Yielded<Opened>> | AsyncIterable<unknown>
      ? never
      : Yielded<Opened>
    : never
  : never;

/** Holds only for a class that has such an `each`, as a Map whose `each` gives the values does. */
export type HasOverridingEach<Given> = [OverridingElement<Given>] extends [never] ? never : unknown;

/** The elements of a source. Those of an untyped one, which alone passes for a symbol, stay untyped. */
export type ElementOf<Given> = [Given] extends [symbol]
  ? Given
  : Given extends Iterable<unknown> | AsyncIterable<unknown>
    ? [OverridingElement<Given>] extends [never]
      ? Yielded<Given>
      : OverridingElement<Given>
    : Given extends { each(): infer Opened } | (() => infer Opened)
      ? Yielded<Opened>
      : PairOf<Given>;

export type ElementsOf<Given extends unknown[], Padding = never> = {
  [At in keyof Given]: ElementOf<Given[At]> | Padding;
};

/** An object that `from` reads as pairs. */
export type PlainObject<Given> = Given extends
  | Iterable<unknown>
  | AsyncIterable<unknown>
  | PromiseLike<unknown>
  | { each(...args: never): unknown }
  | ((...args: never) => unknown)
  | Date
  | RegExp
  ? never
  : Given;

/** The pairs of a plain object. */
export type PairOf<Given> = [string, Given[keyof Given]];

/** A plain object whose keys are a type parameter, which `PlainObject` cannot look into. */
export type Dictionary<K extends PropertyKey, V> = Record<K, V> & Readonly<Record<string, unknown>>;

/** What `dig` finds by following these keys. */
export type Dug<Value, Keys extends readonly unknown[]> = Keys extends readonly [
  infer Key,
  ...infer Rest,
]
  ? Value extends Nil
    ? undefined
    : Value extends readonly (infer Item)[] | ReadonlyMap<unknown, infer Item>
      ? Dug<Item, Rest>
      : Key extends keyof Value
        ? Dug<Value[Key], Rest>
        : unknown
  : Keys extends readonly []
    ? Value
    : unknown;

/** A List whose length and element types are known. */
export type Tuple<Items extends unknown[]> = List<Items[number]> & Items;

/**
 * A host with a module's methods, leaving out those names that the host uses for something else.
 * @deprecated The mixins give a `MixedIn`, which also sees private and protected members.
 */
export type Mixed<Host, Module> = [Exclude<keyof Host & keyof Module, "each" | symbol>] extends [
  never,
]
  ? Host & Module
  : Host & Omit<Module, keyof Host>;

/**
 * The class itself, where it has private statics, which `Omit` would lose. Not for a generic class,
 * whose constructor would then rival the mixin's.
 */
export type PrivateStatics<Base extends Constructor> = Omit<Base, never> &
  (new (...args: ConstructorParameters<Base>) => InstanceType<Base>) extends Base
  ? unknown
  : (<X>() => X extends Base[keyof Base & "prototype"] ? 1 : 2) extends <
        X,
      >() => X extends InstanceType<Base> ? 1 : 2
    ? Base
    : unknown;

/** Holds only for a class that has static members. */
export type WithStatics<Base> = [Exclude<keyof Base, "prototype">] extends [never]
  ? never
  : unknown;

/** What a search may be given. Whether some string is among a few literal ones is a fair question. */
export type Sought<T> =
  T | (T extends object ? never : T extends string ? string : T extends number ? number : never);

export type Truthy<T> = Exclude<T, false | Nil>;

/** What `flatMap` makes of a block's answer. */
export type Spliced<Answer> = Answer extends readonly (infer Item)[] ? Item : Answer;

export type Comparator<T> = (left: T, right: T) => number | bigint | Nil;

/** Holds only for a block, and not for a generator function, which in its place is a source. */
export type NoGenerator<Returned> = [Returned] extends [never]
  ? unknown
  : Returned extends { next: unknown; throw: unknown }
    ? never
    : unknown;

/** The size of an enumerator: a number, nil where it is not known, or a function that tells. */
export type GivenSize = number | bigint | Nil | (() => number | bigint | Nil);
