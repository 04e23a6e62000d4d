import {
  type Block,
  fitsNumber,
  isArray,
  isDate,
  isFunction,
  isObject,
  isPlainArray,
  isPlainObject,
  isRegExp,
  isSet,
  isTable,
  isTypedArray,
  keysOf,
  pairsOf,
} from "./guards.js";
import { libraryEquality, textOf } from "./library.js";
import { checkDepth, SHALLOW } from "./nesting.js";

/** As in Ruby, `equals` counts for keys only together with `hashCode`. */
export function isHashable(value: object): value is Record<"equals" | "hashCode", Block> {
  const { equals, hashCode } = value as Record<string, unknown>;
  return isFunction(hashCode) && isFunction(equals);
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

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

const float = new Float64Array(1);
const floatHalves = new Int32Array(float.buffer);

// Module state, because a user's `hashCode` may look a key up while it is being hashed.
const ancestors = new Set<object>();
let depth = 0;
let isCyclic = false;

/** A 32-bit number that is the same for any two values that are the same key. */
export function hashOf(value: unknown): number {
  if (typeof value === "string") return hashString(value);
  if (typeof value === "number") return (value | 0) === value ? value : hashFloat(value);
  if (isObject(value) || isFunction(value)) return hashObject(value);
  // A bigint that a number can hold exactly is the same key as that number.
  if (typeof value === "bigint" && fitsNumber(value)) return hashOf(Number(value));
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives are left
  return hashString(String(value ?? undefined));
}

function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashString(text: string): number {
  let hash = 0x1505;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash;
}

function hashFloat(value: number): number {
  float[0] = value;
  return Number.isNaN(value) ? 1 : mix(mix(2, floatHalves[0]), floatHalves[1]);
}

// Equal cycles may unroll differently, so every value that holds a cycle hashes to zero.
function hashObject(value: object): number {
  if (depth === 0) isCyclic = false;
  const isTracked = depth >= SHALLOW;
  if (isTracked) {
    checkDepth(depth);
    isCyclic ||= ancestors.has(value);
    if (isCyclic) return 0;
    ancestors.add(value);
  }
  depth++;
  try {
    const hash = hashContent(value);
    return isCyclic ? 0 : hash;
  } finally {
    depth--;
    if (isTracked) ancestors.delete(value);
  }
}

function hashContent(value: object): number {
  if (!isPlainArray(value)) {
    if (isHashable(value)) return hashOf(value.hashCode());
    if (libraryEquality(value)) return hashOf(textOf(value));
  }
  let hash = 3;
  if (isArray(value) || isTypedArray(value)) {
    // By `at`, since V8 would convert each array of floats to read it by index here.
    for (let at = 0; at < value.length; at++) hash = mix(hash, hashOf((value as unknown[]).at(at)));
  } else if (isPlainObject(value)) {
    for (const key of keysOf(value)) hash = addPair(hash, key, hashOf(value[key]));
  } else if (isTable(value)) {
    for (const pair of pairsOf(value)) hash = addPair(hash, pair[0], hashOf(pair[1]));
  } else if (isSet(value)) {
    for (const member of value) hash = addPair(hash, 0, hashOf(member));
  } else if (isDate(value)) {
    hash = hashOf(+value);
  } else if (isRegExp(value)) {
    hash = hashString(value.source);
  } else {
    hash = identities.get(value) ?? ++lastIdentity;
    identities.set(value, hash);
  }
  return hash;
}

// A sum, so that the order of the pairs does not count.
function addPair(hash: number, key: unknown, valueHash: number): number {
  return (hash + mix(mix(5, hashOf(key)), valueHash)) | 0;
}
