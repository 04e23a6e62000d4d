import { isSource } from "../../calls/hosts.js";
import { isEndless } from "../../calls/protocol.js";
import { keyResolver } from "../../values/equality.js";
import { ArgumentError } from "../../values/errors.js";
import { isMap, respondsTo } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { traced } from "../../values/trace.js";
import { isByIdentity } from "../keyed.js";
import { enumerableDefaults } from "../runtime.js";
import type { HashSet } from "./hash-set.js";
import type { Members } from "./signatures.js";
import { type AnySet, setLike } from "./storage.js";

// How the methods of a HashSet read the other side.

/** To JS's own Set methods, whatever has `has` and `keys` is a set of its keys, even a Map. */
export function isSetLike(other: unknown): other is AnySet {
  return respondsTo(other, "has") && respondsTo(other, "keys");
}

export function membersOf<T>(other: Members<T>): Iterable<T> {
  if (isSetLike(other)) return { [Symbol.iterator]: () => other.keys() as Iterator<T> };
  // `toA` refuses it, where a loop here would never end.
  if (isEndless(other)) return enumerableDefaults.toA.call(other) as T[];
  if (isSource(other, false)) return other as Iterable<T>;
  throw traced(new ArgumentError(`expected an iterable, got ${brief(other)}`));
}

/** For the methods that JS does not have. To Ruby, a Hash is its pairs. */
export function elementsIn<T>(other: Iterable<T>): Iterable<T> {
  return isMap(other) ? other : membersOf(other);
}

type MemberTest = (member: unknown) => boolean;

/** Where the other is a set no smaller than this one, JS asks it about each member, and never walks it. */
export function memberTestOf(set: AnySet, other: unknown): MemberTest | undefined {
  if (!isSetLike(other) || !(set.size <= other.size)) return undefined;
  if (isByIdentity(set) || other.size === Infinity) return (member) => other.has(member);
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
