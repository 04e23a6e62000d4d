import { checkArity, toTable } from "../../../values/conversion.js";
import { equals, holdsPairs } from "../../../values/equality.js";
import { isPlainObject, pairCount } from "../../../values/guards.js";
import type { Hash } from "../hash.js";
import type { AnyPairs } from "../signatures.js";

declare module "../signatures.js" {
  interface HashMethods<K, V> {
    /**
     * Tests whether every entry is also in the other Map or plain object, with an equal value.
     * @example
     * new Hash({ a: 1, b: 2 }).subset({ a: 1, b: 2 }); // => true
     */
    subset(other: AnyPairs): boolean;

    /**
     * Tests whether every entry is also in the other Map or plain object, and that has more.
     * @example
     * new Hash({ a: 1, b: 2 }).properSubset({ a: 1, b: 2 }); // => false
     */
    properSubset(other: AnyPairs): boolean;

    /**
     * Tests whether this Hash contains every entry of the other Map or plain object.
     * @example
     * new Hash({ a: 1, b: 2 }).superset({ a: 1 }); // => true
     */
    superset(other: AnyPairs): boolean;

    /**
     * Tests whether this Hash contains every entry of the other Map or plain object, and more.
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
