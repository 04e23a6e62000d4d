import { equals } from "../index.js";
import { isArray, isDate, isPlainObject } from "../values/guards.js";
import { isInstance } from "./likeness.js";

// Values to ask a collection about: near to its elements, and of the same kind.

const MOST_FIELDS = 4;
const MOST_DEPTH = 3;

/** A value of the same shape, in which every part differs. */
function altered(value: unknown, depth = 0): unknown {
  if (typeof value === "number") return value + 1;
  if (typeof value === "bigint") return value + 1n;
  if (typeof value === "string") return `${value}~`;
  if (typeof value === "boolean") return !value;
  if (isDate(value)) return new Date(+value + 1);
  if (depth === MOST_DEPTH) return value;
  if (isArray(value)) return Array.from(value, (part) => altered(part, depth + 1));
  const isRecord = isPlainObject(value) || (depth === 0 && isInstance(value));
  return isRecord ? copyOf(value, (field) => altered(field, depth + 1)) : value;
}

function copyOf(object: object, change = (field: unknown): unknown => field): object {
  const fields = Object.entries(object).map(([name, value]) => [
    name,
    { value: change(value), enumerable: true, writable: true },
  ]);
  const prototype = Object.getPrototypeOf(object) as object | null;
  return Object.create(prototype, Object.fromEntries(fields) as PropertyDescriptorMap) as object;
}

/** An equal copy of a value that is data, and others that differ a little. */
export function neighboursOf(value: unknown): unknown[] {
  if (typeof value === "number") return [value - 1, value + 0.5, value + 1];
  if (typeof value === "bigint") return [value - 1n, value + 1n];
  if (typeof value === "string") return [`${value}~`, value.slice(1), value.toUpperCase()];
  if (typeof value === "boolean") return [!value];
  if (isDate(value)) return [new Date(+value), altered(value)];
  if (isArray(value)) return [[...value], [...value, ...value], altered(value)];
  if (!isPlainObject(value)) return [];
  const withOneChanged = Object.keys(value)
    .slice(0, MOST_FIELDS)
    .map((name) => ({ ...value, [name]: altered(value[name]) }));
  return [{ ...value }, altered(value), ...withOneChanged];
}

/**
 * A copy of an instance, and one that equals no element. They are made without its constructor, and
 * so lack any private field.
 */
export function imitationsOf(value: unknown, elements: readonly unknown[]): unknown[] {
  if (!isInstance(value) || Object.keys(value).length === 0) return [];
  const stranger = altered(value);
  try {
    const isAbsent = !elements.some((element) => equals(element, stranger));
    return isAbsent ? [copyOf(value), stranger] : [copyOf(value)];
  } catch {
    return [];
  }
}
