import {
  type Block,
  isArray,
  isDate,
  isFunction,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  isTable,
  isTypedArray,
  keysOf,
} from "./guards.js";
import { libraryEquality, textOf } from "./library.js";
import { checkDepth, SHALLOW } from "./nesting.js";
import {
  addPair,
  EMPTY_HASH,
  hashPrimitive,
  hashString,
  identityOf,
  mix,
} from "./primitive-hashes.js";

/** As in Ruby, `equals` counts for keys only together with `hashCode`. */
export function isHashable(value: object): value is Record<"equals" | "hashCode", Block> {
  const instance = value as Record<string, unknown>;
  return isFunction(instance.hashCode) && isFunction(instance.equals);
}

/** Whether another object can be the same key as this one. */
export function isContentKey(value: object): boolean {
  return (
    isArray(value) ||
    isHashable(value) ||
    isTable(value) ||
    isSet(value) ||
    isDate(value) ||
    isRegExp(value) ||
    isTypedArray(value) ||
    libraryEquality(value) !== undefined
  );
}

/** Hashes a part of a key, or gives nil to give up on the whole. */
type PartHasher = (part: unknown) => number | undefined;

/** The hash of each object met in one key. It is nil while that is being hashed, and stays so if it holds a cycle. */
type KnownHashes = Map<object, number | undefined>;

/** A 32-bit number that is the same for any two objects that are the same key. */
export function hashOf(key: object): number {
  const known: KnownHashes = new Map();
  return wholeHash(key, 0, known) ?? outlineHash(key, 0, known);
}

/** From this depth on, a walk looks for a way back before it goes further along a linked list. */
const DEEP = 8;

/** The hash of all that a value holds, or nil if it holds a cycle. */
function wholeHash(value: unknown, depth: number, known: KnownHashes): number | undefined {
  if (!isObject(value)) return hashPrimitive(value);
  const hashPart: PartHasher = (part) => wholeHash(part, depth + 1, known);
  if (depth < SHALLOW) return combineParts(value, hashPart);
  if (known.has(value)) return known.get(value);
  checkDepth(depth);
  known.set(value, undefined);
  if (depth >= DEEP && leadsBack(value, known)) return undefined;
  const hash = combineParts(value, hashPart);
  known.set(value, hash);
  return hash;
}

function leadsBack(value: object, known: KnownHashes): boolean {
  const isOpen = (part: unknown): boolean =>
    isObject(part) && known.has(part) && known.get(part) === undefined;
  return combineParts(value, (part) => (isOpen(part) ? undefined : 0)) === undefined;
}

const OUTLINE_LEVELS = 3;
const OUTLINE_WIDTH = 8;

/**
 * Equal cycles may close at different places, but they look alike from outside. So a value that holds
 * one is hashed by its first few levels, with all that hangs off those and has no cycle itself.
 */
function outlineHash(value: object, level: number, known: KnownHashes): number {
  if (level > OUTLINE_LEVELS) return 0;
  const hashPart: PartHasher = (part) =>
    wholeHash(part, SHALLOW, known) ?? outlineHash(part as object, level + 1, known);
  if (level === 0 || isHashable(value)) return combineParts(value, hashPart) ?? 0;
  // Many keys may lead to one large collection, so only a little of it counts.
  const size = isArray(value) ? value.length : isMap(value) || isSet(value) ? value.size : 0;
  if (isArray(value)) {
    return mix(size, hashItems(value, Math.min(size, OUTLINE_WIDTH), hashPart) ?? 0);
  }
  if (isSet(value) && size > OUTLINE_WIDTH) return size;
  const pairs = isPlainObject(value) ? keysOf(value).length : size;
  return pairs > OUTLINE_WIDTH ** 2 ? pairs : (combineParts(value, hashPart) ?? 0);
}

function combineParts(value: object, hashPart: PartHasher): number | undefined {
  if (isHashable(value)) return hashPart(value.hashCode());
  if (libraryEquality(value)) return hashPrimitive(textOf(value));
  if (isArray(value) || isTypedArray(value)) {
    return hashItems(value as unknown[], value.length, hashPart);
  }
  if (isPlainObject(value)) return hashFields(value, hashPart);
  if (isMap(value) || isSet(value)) return hashEntries(value, hashPart);
  if (isDate(value)) return hashPrimitive(+value);
  return isRegExp(value) ? hashString(value.source) : identityOf(value);
}

function hashItems(
  items: readonly unknown[],
  count: number,
  hashPart: PartHasher,
): number | undefined {
  let hash = EMPTY_HASH;
  for (let at = 0; at < count; at++) {
    // By `at`, since V8 would convert each array of floats to read it by index here.
    const part = hashPart(items.at(at));
    if (part === undefined) return undefined;
    hash = mix(hash, part);
  }
  return hash;
}

function hashFields(
  record: Record<PropertyKey, unknown>,
  hashPart: PartHasher,
): number | undefined {
  let hash = EMPTY_HASH;
  for (const key of keysOf(record)) {
    const part = hashPart(record[key]);
    if (part === undefined) return undefined;
    hash = addPair(hash, hashPrimitive(key), part);
  }
  return hash;
}

function hashEntries(
  keyed: Map<unknown, unknown> | Set<unknown>,
  hashPart: PartHasher,
): number | undefined {
  const hasValues = isMap(keyed);
  let hash = EMPTY_HASH;
  for (const entry of keyed.entries()) {
    const key = hashPart(entry[0]);
    const value = hasValues ? hashPart(entry[1]) : 0;
    if (key === undefined || value === undefined) return undefined;
    hash = addPair(hash, key, value);
  }
  return hash;
}
