import type { Nil } from "../values/guards.js";
import type { Constructor } from "./common.js";

/** Any pattern but a predicate, which has overloads of its own so that its parameter is inferred. */
export type Pattern<T> =
  | T
  | Nil
  | RegExp
  | Constructor<unknown>
  | { readonly asIntN: unknown } // BigInt and Symbol, without their call signatures
  | { readonly keyFor: unknown }
  | ReadonlySet<unknown>
  | { matches(value: never): unknown };

/** What a pattern lets through, as far as its type tells. */
type Tested<P> = P extends RegExp | StringConstructor
  ? string
  : P extends NumberConstructor
    ? number
    : P extends BooleanConstructor
      ? boolean
      : P extends BigIntConstructor
        ? bigint
        : P extends SymbolConstructor
          ? symbol
          : P extends ArrayConstructor
            ? readonly unknown[]
            : P extends MapConstructor
              ? Map<unknown, unknown>
              : P extends SetConstructor
                ? Set<unknown>
                : P extends ObjectConstructor
                  ? object
                  : P extends Constructor<infer Instance>
                    ? Instance
                    : unknown;

type Narrowed<T, Kind> = T extends Kind ? T : Kind extends T ? Kind : never;

/** The elements that match a pattern. */
export type Matched<T, P> = unknown extends P
  ? T
  : [Narrowed<T, Tested<P>>] extends [never]
    ? T & Tested<P>
    : Narrowed<T, Tested<P>>;

/** Whether a member of a union has every field of a type that it fits, the optional ones too. */
type IsSurely<T, Kind> = Kind extends unknown
  ? T extends Kind
    ? keyof Kind extends keyof T
      ? true
      : never
    : never
  : never;

type NotSurely<T, Kind> = T extends unknown
  ? [IsSurely<T, Kind>] extends [never]
    ? T
    : never
  : never;

/**
 * The elements that a type guard turns down. To TypeScript a class is its own subclass if that adds
 * only optional fields, or none, so `Exclude` would leave nothing of it.
 */
export type Remaining<T, Kind> = [NotSurely<T, Kind>] extends [never]
  ? Extract<T, object>
  : NotSurely<T, Kind>;

/**
 * Holds only where `Exclude` goes too far. It never does for a type parameter, whose users spell the result with `Exclude`.
 * A method passes its element type as a defaulted parameter, which keeps its collection covariant.
 */
export type Overreaches<T, Kind> = [Remaining<T, Kind>] extends [Exclude<T, Kind>]
  ? never
  : unknown;

/** `Remaining` for a type with optional fields. Any other keeps `Exclude`, which generic code can spell. */
type Without<T, Kind> = [Kind] extends [Required<Kind>] ? Exclude<T, Kind> : Remaining<T, Kind>;

/** The elements that do not match. Only a class rules out a whole type. */
export type Unmatched<T, P> = unknown extends P
  ? T
  : P extends Constructor<unknown> | BigIntConstructor | SymbolConstructor
    ? Without<T, Tested<P>>
    : T;

/** The elements that a predicate accepts: narrower, where it is a type guard. */
export type Passed<T, P> = unknown extends P
  ? T
  : P extends Constructor<unknown> | SymbolConstructor
    ? Matched<T, P>
    : P extends ((element: T) => element is infer S extends T)
      ? S
      : T;

export type Refused<T, P> = unknown extends P
  ? T
  : P extends Constructor<unknown> | SymbolConstructor
    ? Unmatched<T, P>
    : P extends ((element: T) => element is infer S extends T)
      ? Without<T, S>
      : T;
