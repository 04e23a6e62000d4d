import { checkArity, toTable } from "../../../values/conversion.js";
import { equals, holdsPairs } from "../../../values/equality.js";
import { isPlainObject, pairCount } from "../../../values/guards.js";
import type { Hash } from "../hash.js";
import type { AnyPairs } from "../signatures.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Ruby's `<=`: whether each pair is in the other.
     * @example
     * new Hash({ a: 1, b: 2 }).subset({ a: 1, b: 2 }); // => true
     */
    subset(other: AnyPairs): boolean;

    /**
     * Ruby's `<`: whether each pair is in the other, which has more.
     * @example
     * new Hash({ a: 1, b: 2 }).properSubset({ a: 1, b: 2 }); // => false
     */
    properSubset(other: AnyPairs): boolean;

    /**
     * Ruby's `>=`: whether each pair of the other is in this one.
     * @example
     * new Hash({ a: 1, b: 2 }).superset({ a: 1 }); // => true
     */
    superset(other: AnyPairs): boolean;

    /**
     * Ruby's `>`: whether each pair of the other is in this one, which has more.
     * @example
     * new Hash({ a: 1, b: 2 }).properSuperset({ a: 1 }); // => true
     */
    properSuperset(other: AnyPairs): boolean;
  }
}

/** Whether each pair of `inner` is in `outer`, which has at least `extra` more. */
function isWithin(inner: unknown, outer: unknown, extra: number): boolean {
  const part = toTable(inner);
  const whole = toTable(outer);
  // Counting the keys of a plain object would read them all, and its keys cannot be met twice.
  const needsCount = extra > 0 || !isPlainObject(whole);
  if (needsCount && pairCount(part) + extra > pairCount(whole)) return false;
  return holdsPairs(whole, part, equals);
}

export function subset<K, V>(this: Hash<K, V>, ...args: [other: AnyPairs]): boolean {
  checkArity("subset", args.length, 1, 1);
  return isWithin(this, args[0], 0);
}

export function properSubset<K, V>(this: Hash<K, V>, ...args: [other: AnyPairs]): boolean {
  checkArity("properSubset", args.length, 1, 1);
  return isWithin(this, args[0], 1);
}

export function superset<K, V>(this: Hash<K, V>, ...args: [other: AnyPairs]): boolean {
  checkArity("superset", args.length, 1, 1);
  return isWithin(args[0], this, 0);
}

export function properSuperset<K, V>(this: Hash<K, V>, ...args: [other: AnyPairs]): boolean {
  checkArity("properSuperset", args.length, 1, 1);
  return isWithin(args[0], this, 1);
}
