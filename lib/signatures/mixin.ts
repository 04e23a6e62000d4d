import type { AsyncEach } from "./common.js";
import type { Async, Flavor } from "./flavor.js";
import type { EnumerableMethods } from "./interfaces.js";

/** The names that a mixin can add or leave out. */
type NameIn<Module> = Exclude<keyof Module, "each" | symbol>;

/** Chooses the methods that a mixin adds. An alias is a name of its own. */
export type MixinOptions<Module> =
  | { readonly only: readonly NameIn<Module>[]; readonly except?: undefined }
  | { readonly except: readonly NameIn<Module>[]; readonly only?: undefined };

/** The options of `include`, which as a decorator gets a context in their place. */
export type InPlaceOptions<Options, Module> = Options extends
  { only: unknown } | { except: unknown }
  ? Options & MixinOptions<Module>
  : Options;

type LeftOut<Names, Options> = Options extends { only: readonly (infer Name)[] }
  ? Exclude<Names, Name>
  : Options extends { except: readonly (infer Name)[] }
    ? Name
    : never;

/** The public names of a class, without its index signature. */
type DeclaredIn<Host> = keyof { [Name in keyof Host as string extends Name ? never : Name]: 0 };

/** `keyof` misses a private or protected member, but a class with one fits no type that has its name. */
type HiddenIn<Host, Name extends PropertyKey> = string extends keyof Host
  ? never
  : Name extends unknown
    ? Host extends Partial<Record<Name, unknown>> & Pick<Host, keyof Host>
      ? never
      : Name
    : never;

/** The names that an instance does not get from the mixin. */
type Absent<Host, Module, Options> =
  | LeftOut<NameIn<Module>, Options>
  | (NameIn<Module> & DeclaredIn<Host>)
  | HiddenIn<Host, NameIn<Module>>;

/** An instance with what a mixin adds to it: the chosen names that it has no member for. */
export type MixedIn<Host, Module, T, F extends Flavor, Options> = [
  Absent<Host, Module, Options>,
] extends [never]
  ? Host & Module
  : PartlyMixedIn<Host, Module, T, F, Exclude<NameIn<Module>, Absent<Host, Module, Options>>>;

/** An instance with the named methods of a mixin. */
export type PartlyMixedIn<Host, Module, T, F extends Flavor, Names> = Host &
  MixinParts.Iteration<Host, T, F> &
  MixinParts.Named<T, F, Names> &
  MixinParts.Added<Module, Exclude<Names, MixinParts.StandardName>>;

/** Makes a subclass write `each`. */
export declare abstract class NeedsEach<T> {
  /**
   * Yields the elements, from the start on every call. You write this method, usually as a
   * generator.
   * @example
   * [...range(1, 3).each()]; // => [1, 2, 3]
   */
  abstract each(): Iterable<T> | Iterator<T, unknown, never>;
}

/** Makes a subclass write `each`, which may be async. */
export declare abstract class NeedsAsyncEach<T> {
  /**
   * Yields the elements, from the start on every call. You write this method, usually as an async
   * generator.
   * @example
   * await fromAsync([1]).each().next(); // => 1
   */
  abstract each(): ReturnType<AsyncEach<T>["each"]>;
}

/** The pieces of a mixin's type, which a user's own declarations may have to name. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- it holds only types, and spares the package 70 exports
export declare namespace MixinParts {
  /** What every class gets. One that has an iterator keeps its own. */
  type Iteration<Host, T, F> = F extends Async
    ? NeedsAsyncEach<T> & (Host extends AsyncIterable<unknown> ? unknown : AsyncIterable<T>)
    : NeedsEach<T> & (Host extends Iterable<unknown> ? unknown : Iterable<T>);

  type StandardName = keyof EnumerableMethods<unknown, Flavor>;

  /** The methods that a user has added to the mixin's interface. */
  type Added<Module, Names> = [Names] extends [never]
    ? unknown
    : Pick<Module, Names & keyof Module>;

  /**
   * The methods of these names. A method that has been through `Pick` cannot be overridden, and
   * loses its `this`. So the build ships an interface for each name here, and their intersection.
   */
  type Named<T, F extends Flavor, Names> = Pick<EnumerableMethods<T, F>, Names & StandardName>;
}
