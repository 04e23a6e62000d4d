import { fitsNumber, isFunction } from "./guards.js";

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

const float = new Float64Array(1);
const floatHalves = new Int32Array(float.buffer);

export const EMPTY_HASH = 3;

export function mix(hash: number, part: number): number {
  const product = Math.imul(hash ^ part, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A sum, so that the order of the pairs does not count. */
export function addPair(hash: number, keyHash: number, valueHash: number): number {
  return (hash + mix(mix(5, keyHash), valueHash)) | 0;
}

/** A function counts as a primitive here, since it has no content. */
export function hashPrimitive(value: unknown): number {
  if (typeof value === "number") return (value | 0) === value ? value : hashFloat(value);
  if (typeof value === "string") return hashString(value);
  if (isFunction(value)) return identityOf(value);
  // A bigint that a number can hold exactly is the same key as that number.
  if (typeof value === "bigint" && fitsNumber(value)) return hashPrimitive(Number(value));
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives are left
  return hashString(String(value ?? undefined));
}

export function hashString(text: string): number {
  let hash = 0x1505;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash;
}

function hashFloat(value: number): number {
  float[0] = value;
  return Number.isNaN(value) ? 1 : mix(mix(2, floatHalves[0]), floatHalves[1]);
}

export function identityOf(value: object): number {
  const identity = identities.get(value) ?? ++lastIdentity;
  identities.set(value, identity);
  return identity;
}
