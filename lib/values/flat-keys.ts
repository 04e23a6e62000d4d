import { isArray, isObject } from "./guards.js";
import { addPair, EMPTY_HASH, hashPrimitive, hashString, mix } from "./primitive-hashes.js";

// Most value keys are an array or a record of primitives, such as `[x, y]`. The general hashing and
// comparing take several times as long for those as this does, with the same answers.

/** An array that goes by its elements alone: its class has no `hashCode`, and it is no library value. */
function isBareArray(value: object): value is unknown[] {
  if (!isArray(value)) return false;
  const { hashCode, toJSON } = value as { hashCode?: unknown; toJSON?: unknown };
  return hashCode === undefined && toJSON === undefined;
}

function isBareRecord(value: object): value is Record<string, unknown> {
  return Object.getPrototypeOf(value) === Object.prototype && !("hashCode" in value);
}

/** What `hashOf` gives for a flat key, and nil for any other. */
export function hashIfFlat(key: object): number | undefined {
  let hash = EMPTY_HASH;
  if (isBareArray(key)) {
    for (let at = 0; at < key.length; at++) {
      const part = key[at];
      if (isObject(part)) return undefined;
      hash = mix(hash, hashPrimitive(part));
    }
    return hash;
  }
  if (!isBareRecord(key) || Object.getOwnPropertySymbols(key).length > 0) return undefined;
  for (const name in key) {
    const part = key[name];
    if (isObject(part)) return undefined;
    hash = addPair(hash, hashString(name), hashPrimitive(part));
  }
  return hash;
}

/** Whether another key has the very parts of a flat one. If not, the two may still be equal. */
export function hasSameParts(flat: object, other: object): boolean {
  if (isArray(flat)) {
    if (!isBareArray(other) || other.length !== flat.length) return false;
    for (let at = 0; at < flat.length; at++) if (flat[at] !== other[at]) return false;
    return true;
  }
  if (!isBareRecord(other)) return false;
  let count = 0;
  for (const name in other) {
    const part = other[name];
    if (part === undefined || part !== (flat as typeof other)[name]) return false;
    count++;
  }
  return count === Object.keys(flat).length && Object.getOwnPropertySymbols(other).length === 0;
}
