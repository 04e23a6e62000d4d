import { isSource } from "../../calls/hosts.js";
import type { ElementOf, PairOf } from "../../signatures/common.js";
import { isNil, isObject, isPlainObject, type Nil, respondsTo } from "../../values/guards.js";
import { from } from "../enumerable/from.js";
import { List } from "./list.js";

/**
 * The elements that `toList` makes of a value. TypeScript cannot tell an interface from a class, so
 * for either it allows both the value and its pairs.
 */
export type Listed<Value> = Value extends Nil
  ? never
  : Value extends string | ((...args: never) => unknown)
    ? Value
    : Value extends Iterable<unknown> | { each(): unknown }
      ? ElementOf<Value>
      : Value extends Readonly<Record<string, unknown>>
        ? PairOf<Value>
        : Value extends Date | RegExp | PromiseLike<unknown> | AsyncIterable<unknown>
          ? Value
          : Value extends object
            ? { [Name in keyof Value]: Value[Name] } extends Value
              ? Value | PairOf<Value>
              : Value
            : Value;

/**
 * Makes a List of one value, of several, or of none, as Ruby's `Array(x)` and `[*x]` do. `null` and
 * `undefined` give an empty List, a collection gives its elements, and anything else is wrapped. A string
 * counts as one value. Unlike lodash's `castArray`, it turns a plain object into its pairs.
 * @param value Any value. A List is returned as it is, and not copied.
 * @example
 * toList("admin"); // => ["admin"]
 * toList(new Set(["admin", "guest"])); // => ["admin", "guest"]
 * toList(null); // => []
 */
export function toList<T>(value: List<T>): List<T>;
export function toList<Value>(value: Value): List<Listed<Value>>;
export function toList(value: unknown): unknown {
  if (isNil(value)) return List.of();
  if (value instanceof List) return value;
  const isAsync = !isSource(value, false) && isSource(value, true);
  const hasElements = isSource(value, false) || respondsTo(value, "each") || isPlainObject(value);
  return isObject(value) && hasElements && !isAsync
    ? from(value as Iterable<unknown>).toA()
    : List.of(value);
}
