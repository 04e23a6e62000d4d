import { isSource } from "../../calls/hosts.js";
import { isEndless } from "../../calls/protocol.js";
import { keyResolver } from "../../values/equality.js";
import { ArgumentError } from "../../values/errors.js";
import {
  isBuiltIn,
  isFunction,
  isMap,
  isSet,
  propertyOf,
  respondsTo,
} from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { traced } from "../../values/trace.js";
import { isByIdentity } from "../keyed.js";
import { enumerableDefaults } from "../runtime.js";
import type { HashSet } from "./hash-set.js";
import type { Members } from "./signatures.js";
import { type AnySet, setLike } from "./storage.js";

// How the methods of a HashSet read the other side.

/** To JS's own Set methods, whatever has `size`, `has` and `keys` is a set of its keys, even a Map. */
export function isSetLike(other: unknown): other is AnySet {
  if (!respondsTo(other, "has") || !respondsTo(other, "keys")) return false;
  return !Number.isNaN(Number(propertyOf(other, "size")));
}

/** For the methods that JS has too. */
export function membersOf<T>(other: Members<T>): Iterable<T> {
  if (isSetLike(other)) return { [Symbol.iterator]: () => other.keys() as Iterator<T> };
  // `toA` refuses it, where a loop here would never end.
  if (isEndless(other)) return enumerableDefaults.toA.call(other) as T[];
  if (isSource(other, false)) return other as Iterable<T>;
  throw traced(new ArgumentError(`expected an iterable, got ${brief(other)}`));
}

/** Ruby's own methods read the elements of whatever has any. This hides all else of an iterable but a Set. */
export function rubyOperand<T>(other: Members<T>): Members<T> {
  if (isSet(other) || !isSetLike(other) || !isSource(other, false)) return other;
  return { [Symbol.iterator]: () => (other as Iterable<T>)[Symbol.iterator]() };
}

export function elementsIn<T>(other: Members<T>): Iterable<T> {
  return membersOf(rubyOperand(other));
}

type MemberTest = (member: unknown) => boolean;

/** Whether `has` is the engine's, which may be asked about anything. A store's proxy has its own in front. */
function hasNativeHas(other: AnySet): boolean {
  const has = propertyOf(Object.getPrototypeOf(other), "has");
  return (
    has === Set.prototype.has ||
    ((isSet(other) || isMap(other)) && isFunction(has) && isBuiltIn(has))
  );
}

/** Where the other is a set no smaller than this one, JS asks it about each member, and never walks it. */
export function memberTestOf(set: AnySet, other: unknown): MemberTest | undefined {
  if (!isSetLike(other) || set.size > other.size) return undefined;
  if (isByIdentity(set) || !hasNativeHas(other)) return (member) => other.has(member);
  const resolve = keyResolver(other);
  return (member) => other.has(resolve(member));
}

/** A set like `model`, of the members that pass. */
export function setOfPassing<T>(model: AnySet, members: Iterable<T>, test: MemberTest): HashSet<T> {
  const result = setLike<T>(model);
  for (const member of members) if (test(member)) result.add(member);
  return result;
}

export function somePasses(members: Iterable<unknown>, test: MemberTest): boolean {
  for (const member of members) if (test(member)) return true;
  return false;
}
