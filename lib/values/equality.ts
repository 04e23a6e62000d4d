import { isHashable } from "./hashing.js";
import { KeyIndex, type NativeHas, twinOf } from "./keys.js";
import {
  type Block,
  isArray,
  isDate,
  isMap,
  isNil,
  isNumeric,
  isObject,
  isRegExp,
  isSet,
  isTable,
  isTruthy,
  respondsTo,
  type Table,
} from "./kinds.js";
import { sharedSymbol } from "./members.js";
import { cycleSafe } from "./nesting.js";

type Sameness = (left: unknown, right: unknown) => boolean;
type Keyed = Map<unknown, unknown> | Set<unknown>;

/** Marks a Map or Set whose own `has` and `get` already know Ruby's keys. */
export const VALUE_KEYED = sharedSymbol("valueKeyed");

const equalObjects = cycleSafe(
  true,
  sameObjects(equals, (value) => respondsTo(value, "equals")),
);
const sameKeyObjects = cycleSafe(true, sameObjects(isSameKey, isHashable));

/**
 * Ruby's `==`. Arrays, plain objects, Maps, Sets, Dates, RegExps and Ranges are equal by content;
 * an instance by its `equals` method, or else by identity.
 * @example
 * equals([1, { a: null }], [1n, new Map([["a", undefined]])]); // => true
 */
export function equals(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isObject(left)) {
    // As in Ruby, a number lets the other side decide.
    return isObject(right) ? isNumeric(left) && equals(right, left) : samePrimitive(left, right);
  }
  if (isObject(right)) return equalObjects(left, right);
  return respondsTo(left, "equals") && isTruthy(left.equals(right));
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
    return (index ??= indexOver(keyed)).resolve(key, isAdding);
  };
}

function indexOver(keyed: Keyed): KeyIndex {
  const index = indexKeys((held) => keyed.has(held));
  for (const held of keyed.keys()) index.resolve(held, true);
  return index;
}

export function isSubset(members: Iterable<unknown>, set: Set<unknown>): boolean {
  const resolve = keyResolver(set);
  for (const member of members) if (!set.has(resolve(member))) return false;
  return true;
}

export function toMap(table: Table): Map<unknown, unknown> {
  return isMap(table) ? table : new Map(Object.entries(table));
}

function samePrimitive(left: unknown, right: unknown): boolean {
  if (isNil(left)) return isNil(right);
  return isNumeric(left) && isNumeric(right) && (left == right || Object.is(left, right));
}

/** Compares two objects: by the left one's `equals` if that counts, or else by content. */
function sameObjects(
  isSame: Sameness,
  hasEquals: (value: object) => value is Record<"equals", Block>,
): (left: object, right: object) => boolean {
  return (left, right) => {
    if (hasEquals(left)) return isTruthy(left.equals(right));
    if (isArray(left)) {
      if (!isArray(right) || left.length !== right.length) return false;
      for (let at = 0; at < left.length; at++) if (!isSame(left[at], right[at])) return false;
      return true;
    }
    if (isTable(left)) return isTable(right) && samePairs(toMap(left), toMap(right), isSame);
    if (isSet(left)) return isSet(right) && left.size === right.size && isSubset(left, right);
    if (isDate(left)) return isDate(right) && Object.is(+left, +right);
    return isRegExp(left) && isRegExp(right) && String(left) === String(right);
  };
}

function samePairs(
  left: Map<unknown, unknown>,
  right: Map<unknown, unknown>,
  isSame: Sameness,
): boolean {
  if (left.size !== right.size) return false;
  const resolve = keyResolver(right);
  for (const pair of left) {
    const key = resolve(pair[0]);
    if (!right.has(key) || !isSame(pair[1], right.get(key))) return false;
  }
  return true;
}
