import {
  hasField,
  isArray,
  isDate,
  isNil,
  isNumeric,
  isObject,
  isPlainArray,
  isPlainObject,
  isRegExp,
  isSet,
  isTable,
  isTruthy,
  isTypedArray,
  pairCount,
  pairsOf,
  propertyOf,
  respondsTo,
  type Table,
} from "./guards.js";
import { hashOf, isContentKey, isHashable } from "./hashing.js";
import { KeyIndex, type NativeHas, twinOf } from "./keys.js";
import { areKin, areLibraryEqual, libraryEquality } from "./library.js";
import { isUnset, UNSET } from "./markers.js";
import { sharedSymbol } from "./members.js";
import { cycleSafe } from "./nesting.js";

type Sameness = (left: unknown, right: unknown) => boolean;
type Keyed = Map<unknown, unknown> | Set<unknown>;

/** Marks a Map or Set whose own `has` and `get` already know Ruby's keys. */
export const VALUE_KEYED = sharedSymbol("valueKeyed");

const equalObjects = cycleSafe<object, boolean>(
  true,
  (left, right) => askEquals(left, right) ?? sameContent(left, right, equals),
);

/** A depth that only a walk along a linked list is likely to reach. */
const FAR = 64;

const sameKeyObjects = cycleSafe<object, boolean>(true, (left, right, depth) => {
  // Two records whose hashes collide by chance would else be followed along their links to the limit.
  if (depth === FAR && hashOf(left) !== hashOf(right)) return false;
  if (isPlainArray(left)) return sameContent(left, right, isSameKey);
  if (isHashable(left)) return askEquals(left, right) === true;
  if (!libraryEquality(left)) return sameContent(left, right, isSameKey);
  // Two libraries may disagree about each other's values, and a key must not depend on who asks.
  return equals(left, right) && (areKin(left, right) || equals(right, left));
});

/**
 * Tests two values for deep equality, like lodash's `isEqual`. Arrays, plain objects, Maps, Sets,
 * typed arrays, Dates, RegExps and Ranges are compared by content. An instance is compared by its
 * `equals` method, or another library's date or decimal by `eq` or `isSame`, or else by identity.
 * @param left Any value. If it has an `equals`, that is asked.
 * @param right The value to compare it with.
 * @example
 * equals([1, { a: null }], [1n, new Map([["a", undefined]])]); // => true
 */
export function equals(left: unknown, right: unknown): boolean {
  // Short, so that engines build it into the loop that calls it.
  if (typeof left === "number" && typeof right === "number") {
    return left === right || (left !== left && right !== right);
  }
  if (typeof left === "string" && typeof right === "string") return left === right;
  return left === right || equalOthers(left, right);
}

function equalOthers(left: unknown, right: unknown): boolean {
  if (!isObject(left)) {
    // As in Ruby, a number lets the other side decide.
    return isObject(right) ? isNumeric(left) && equals(right, left) : samePrimitive(left, right);
  }
  if (isObject(right)) return equalObjects(left, right);
  return askEquals(left, right) === true;
}

/** What an object's own method says, if it has one that can judge. */
function askEquals(left: object, right: unknown): boolean | undefined {
  const equality = libraryEquality(left);
  if (equality) return areLibraryEqual(left, equality, right);
  // A Buffer's method throws for anything but bytes.
  if (!respondsTo(left, "equals") || (isTypedArray(left) && !areKin(left, right))) return undefined;
  try {
    return isTruthy(left.equals(right));
  } catch (error) {
    // Many a library's method was written for its own kind alone.
    if (!areKin(left, right) && propertyOf(error, "name") === "TypeError") return false;
    throw error;
  }
}

/** Ruby's `eql?`. */
export function isSameKey(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  return isObject(left) && isObject(right)
    ? sameKeyObjects(left, right)
    : samePrimitive(left, right);
}

export function indexKeys(has: NativeHas): KeyIndex {
  return new KeyIndex(has, sameKeyObjects);
}

/** Gives a function that turns a key into the one under which any Map or Set would hold it. */
export function keyResolver(keyed: Keyed): KeyIndex["resolve"] {
  let index: KeyIndex | undefined;
  return (key, isAdding) => {
    if (VALUE_KEYED in keyed || keyed.has(key)) return key;
    if (!isObject(key)) return keyed.has(twinOf(key)) ? twinOf(key) : key;
    return isContentKey(key) ? (index ??= indexOver(keyed)).resolve(key, isAdding) : key;
  };
}

function indexOver(keyed: Keyed): KeyIndex {
  // It files the keys that are held already, and so must not take them for changed ones.
  const index = indexKeys((held) => !isObject(held) && keyed.has(held));
  for (const held of keyed.keys()) index.resolve(held, true);
  return index;
}

export function isSubset(members: Iterable<unknown>, set: Set<unknown>): boolean {
  const resolve = keyResolver(set);
  for (const member of members) if (!set.has(resolve(member))) return false;
  return true;
}

/** Gives a function that finds the value of a key in a table, or else `UNSET`. It copies nothing. */
export function lookUpIn(table: Table): (key: unknown) => unknown {
  if (isPlainObject(table)) return (key) => (hasField(table, key) ? table[key] : UNSET);
  const resolve = keyResolver(table);
  return (key) => {
    const held = resolve(key);
    return table.has(held) ? table.get(held) : UNSET;
  };
}

function samePrimitive(left: unknown, right: unknown): boolean {
  if (isNil(left)) return isNil(right);
  return isNumeric(left) && isNumeric(right) && (left == right || Object.is(left, right));
}

function sameContent(left: object, right: object, isSame: Sameness): boolean {
  if (isArray(left) ? isArray(right) : isTypedArray(left) && isTypedArray(right)) {
    const one = left as unknown[];
    const other = right as unknown[];
    if (one.length !== other.length) return false;
    for (let at = 0; at < one.length; at++) if (!isSame(one.at(at), other.at(at))) return false;
    return true;
  }
  if (isTable(left) && isTable(right)) {
    return pairCount(left) === pairCount(right) && holdsPairs(right, left, isSame);
  }
  if (isSet(left)) return isSet(right) && left.size === right.size && isSubset(left, right);
  if (isDate(left)) return isDate(right) && Object.is(+left, +right);
  return isRegExp(left) && isRegExp(right) && String(left) === String(right);
}

/** Whether each pair of `part` is in `whole`. */
export function holdsPairs(whole: Table, part: Table, isSame: Sameness): boolean {
  const lookUp = lookUpIn(whole);
  for (const pair of pairsOf(part)) {
    const value = lookUp(pair[0]);
    if (isUnset(value) || !isSame(pair[1], value)) return false;
  }
  return true;
}
