import { checkArity } from "../../../values/conversion.js";
import { ArgumentError } from "../../../values/errors.js";
import { isSet } from "../../../values/guards.js";
import { checkDepth } from "../../../values/nesting.js";
import { traced } from "../../../values/trace.js";
import type { HashSet } from "../hash-set.js";
import { somePasses } from "../operands.js";
import type { Unnested } from "../signatures.js";
import { type AnySet, blankByValue, refill } from "../storage.js";

declare module "../signatures.js" {
  interface HashSetMethods<T> {
    /**
     * Returns a new set in which each nested set is replaced by its members, at any depth.
     * @throws ArgumentError if a set holds itself.
     * @example
     * new HashSet([1, new Set([2])]).flatten(); // => Set[1, 2]
     */
    flatten(): HashSet<Unnested<T>>;

    /**
     * Replaces each nested set in this set by its members. It returns `undefined` if there was
     * none.
     * @example
     * new HashSet([1, 2]).flattenInPlace(); // => nil
     */
    flattenInPlace(): this | undefined;
  }
}

function addFlat(flat: HashSet<unknown>, set: AnySet, path: AnySet[]): HashSet<unknown> {
  if (path.includes(set)) throw traced(new ArgumentError("cannot flatten a set that holds itself"));
  path.push(set);
  checkDepth(path.length);
  for (const member of set) {
    if (isSet(member)) addFlat(flat, member, path);
    else flat.add(member);
  }
  path.pop();
  return flat;
}

export function flatten<T>(this: HashSet<T>, ...args: []): HashSet<unknown> {
  checkArity("flatten", args.length, 0, 0);
  return addFlat(blankByValue(this), this, []);
}

export function flattenInPlace(this: HashSet<unknown>, ...args: []): HashSet<unknown> | undefined {
  checkArity("flattenInPlace", args.length, 0, 0);
  if (!somePasses(this, isSet)) return undefined;
  return refill(this, addFlat(blankByValue(this), this, []), "flattenInPlace");
}
