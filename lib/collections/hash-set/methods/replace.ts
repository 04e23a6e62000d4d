import { checkArity } from "../../../values/conversion.js";
import { VALUE_KEYED } from "../../../values/equality.js";
import { isSet } from "../../../values/guards.js";
import { isByIdentity } from "../../keyed.js";
import type { HashSet } from "../hash-set.js";
import { elementsIn } from "../operands.js";
import { distinctSet, refill } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Replaces all the members of this set by the elements of another collection.
     * @example
     * new HashSet([1, 2]).replace([3]); // => Set[3]
     */
    replace(other: Iterable<T>): this;

    /**
     * Rebuilds the set's index. Call it after you have changed an array or an object that is a
     * member.
     * @example
     * const member = [1];
     * const set = new HashSet([member]);
     * member.push(2);
     * set.reset().has([1, 2]); // => true
     */
    reset(): this;
  }
}

export function replace<T>(this: HashSet<T>, ...args: [other: Iterable<T>]): HashSet<T> {
  checkArity("replace", args.length, 1, 1);
  const [other] = args;
  if (other === this) return this;
  const isHashSet = isSet(other) && VALUE_KEYED in other;
  const source = isHashSet
    ? (other as Set<T>)
    : distinctSet(elementsIn(other), !isSet(other) && isByIdentity(this));
  return refill(this, source, "replace");
}

export function reset<T>(this: HashSet<T>, ...args: []): HashSet<T> {
  checkArity("reset", args.length, 0, 0);
  return refill(this, distinctSet(this, isByIdentity(this)), "reset");
}
