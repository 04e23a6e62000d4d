import type { Folded, Operator } from "../../../signatures/operators.js";
import { isUnset, UNSET } from "../../../values/markers.js";
import { enumerableDefaults } from "../../runtime.js";
import { callInherited } from "../as-array.js";
import { isPresent } from "../callbacks.js";
import type { List } from "../list.js";

declare module "../signatures.js" {
  interface ListMethods<T> {
    /**
     * Reduces the elements to a single value. With the callback first it is Array's `reduce`. With
     * a start value or an operator first it is `inject`.
     * @example
     * List.of(1, 2).reduce((a, b) => a + b, 10); // => 13
     * List.of(1, 2).reduce(10, "+"); // => 13
     */
    reduce<Name extends Operator<T, T>>(operator: Name): Folded<T, T, Name> | undefined;
    reduce<Memo>(start: Memo, block: (memo: Memo, element: T) => Memo): Memo;
    reduce<Memo, Name extends Operator<Memo, T>>(
      start: Memo,
      operator: Name,
    ): Folded<Memo, T, Name>;
    reduce(callback: (memo: T, value: T, index: number, array: T[]) => T): T;
    reduce(callback: (memo: T, value: T, index: number, array: T[]) => T, start: T): T;
    reduce<Memo>(
      callback: (memo: Memo, value: T, index: number, array: T[]) => Memo,
      start: Memo,
    ): Memo;
    /** For a union of Lists, on which TypeScript keeps only the overloads that are the same for all. */
    reduce<Self extends readonly unknown[]>(
      this: Self,
      callback: (
        memo: Self[number],
        value: Self[number],
        index: number,
        array: Self[number][],
      ) => Self[number],
    ): Self[number];
    reduce<Self extends readonly unknown[], Memo>(
      this: Self,
      callback: (memo: Memo, value: Self[number], index: number, array: Self[number][]) => Memo,
      start: Memo,
    ): Memo;
    reduce(callback: (memo: T, value: T, index: number, array: T[]) => T): T;
    reduce(callback: (memo: T, value: T, index: number, array: T[]) => T, start: T): T;
    reduce<Memo>(
      callback: (memo: Memo, value: T, index: number, array: T[]) => Memo,
      start: Memo,
    ): Memo;
  }
}

type ReduceArguments<T> = [
  callback?: (memo: unknown, value: T, index: number, array: T[]) => unknown,
  start?: unknown,
];

export function reduce<T>(this: List<T>, ...args: ReduceArguments<T>): unknown {
  const [callback] = args;
  if (typeof callback !== "function") return enumerableDefaults.reduce.apply(this, args);
  let memo = args.length > 1 ? args[1] : UNSET;
  for (let at = 0, { length } = this; at < length; at++) {
    const item = this[at];
    if (isPresent(item, at, this)) memo = isUnset(memo) ? item : callback(memo, item, at, this);
  }
  // Array's own has the error for no elements.
  return isUnset(memo) ? callInherited(this, "reduce", args) : memo;
}

export function reduceRight<T>(this: List<T>, ...args: ReduceArguments<T>): unknown {
  const [callback] = args;
  if (typeof callback !== "function") return callInherited(this, "reduceRight", args);
  let memo = args.length > 1 ? args[1] : UNSET;
  for (let at = this.length - 1; at >= 0; at--) {
    const item = this[at];
    if (isPresent(item, at, this)) memo = isUnset(memo) ? item : callback(memo, item, at, this);
  }
  return isUnset(memo) ? callInherited(this, "reduceRight", args) : memo;
}
