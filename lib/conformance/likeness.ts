import { equals, inspect } from "../index.js";
import {
  classNameOf,
  hasField,
  isArray,
  isDate,
  isFunction,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  isTypedArray,
  keysOf,
  propertyOf,
  respondsTo,
  tagOf,
} from "../values/guards.js";
import { cycleSafe } from "../values/nesting.js";
import { isClose } from "../values/options.js";

export type Likeness = (expected: unknown, actual: unknown) => boolean;

export function isInstance(value: unknown): value is object {
  return tagOf(value) === "Object" && !isPlainObject(value);
}

function areEqual(expected: unknown, actual: unknown): boolean {
  try {
    return equals(expected, actual);
  } catch {
    return false;
  }
}

/** The objects and functions among some elements, also inside their pairs and records. */
function identitiesIn(elements: readonly unknown[]): Set<unknown> {
  const reached = new Set(elements);
  for (const value of reached) {
    if (!isArray(value) && !isPlainObject(value)) continue;
    for (const part of Object.values(value)) reached.add(part);
  }
  return reached;
}

/** What can be seen of an object. With no public field, that is what its class's getters give. */
function fieldsOf(object: object): [string, unknown][] {
  const fields = Object.entries(object);
  if (fields.length > 0) return fields;
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(object));
  return Object.keys(members)
    .filter((name) => members[name].get)
    .flatMap((name): [string, unknown][] => {
      try {
        const value = propertyOf(object, name);
        // A getter may make a new instance each time, without end.
        return isObject(value) ? [] : [[name, value]];
      } catch {
        return [];
      }
    });
}

export interface Tolerance {
  readonly relative: number;
  /** The size of the numbers that went into a result. Where those cancel out, their rounding is all that is left. */
  readonly scale: number;
}

const ROUNDING = 1e-12;

function areClose(expected: number, actual: number, { relative, scale }: Tolerance): boolean {
  if (Number.isInteger(expected) && Number.isInteger(actual)) return false;
  const noise = Math.min(relative, ROUNDING) * scale;
  return isClose(expected, actual, relative) || Math.abs(expected - actual) <= noise;
}

/** Whether `equals` has the last word on an object. Any other is equal only to itself, and so goes by what it shows. */
function isValue(object: object): boolean {
  return respondsTo(object, "equals") || isDate(object) || isRegExp(object) || isTypedArray(object);
}

/** One of the engine's classes, such as URLSearchParams, may show its state only as text. */
function stateOf(object: object): unknown[] {
  const toText = tagOf(object) === "Object" ? undefined : propertyOf(object, "toString");
  return [fieldsOf(object), isFunction(toText) && toText.call(object)];
}

/**
 * Like `equals`, but the order of a Map or a Set counts. Errors go by their name, functions by their code
 * and instances without `equals` by their fields, because an `each` may make its elements anew on every
 * pass. Two of the given elements are never taken for each other.
 */
export function likenessAmong(elements: readonly unknown[], tolerance?: Tolerance): Likeness {
  let held: Set<unknown> | undefined;
  const areBothHeld = (expected: unknown, actual: unknown): boolean => {
    held ??= identitiesIn(elements);
    return held.has(expected) && held.has(actual);
  };
  const isAlike: Likeness = (expected, actual) => {
    if (expected === actual) return true;
    if (isObject(expected) && isObject(actual)) return areObjectsAlike(expected, actual);
    if (isFunction(expected) && isFunction(actual)) {
      return !areBothHeld(expected, actual) && String(expected) === String(actual);
    }
    if (areEqual(expected, actual)) return true;
    const areNumbers = typeof expected === "number" && typeof actual === "number";
    return areNumbers && tolerance !== undefined && areClose(expected, actual, tolerance);
  };
  const areObjectsAlike = cycleSafe(true, (expected: object, actual: object): boolean => {
    if (isArray(expected)) {
      return (
        isArray(actual) &&
        expected.length === actual.length &&
        expected.every((item, at) => isAlike(item, actual[at]))
      );
    }
    if ((isMap(expected) && isMap(actual)) || (isSet(expected) && isSet(actual))) {
      return isAlike([...expected], [...actual]);
    }
    if (isPlainObject(expected) && isPlainObject(actual) && !isValue(expected)) {
      const names = keysOf(expected);
      const isFieldAlike = (name: PropertyKey): boolean =>
        hasField(actual, name) && isAlike(expected[name], actual[name]);
      return names.length === keysOf(actual).length && names.every(isFieldAlike);
    }
    if (areEqual(expected, actual)) return true;
    if (areBothHeld(expected, actual) || isValue(expected)) return false;
    if (tagOf(expected) === "Error") return (expected as Error).name === (actual as Error).name;
    return (
      expected.constructor === actual.constructor && isAlike(stateOf(expected), stateOf(actual))
    );
  });
  return isAlike;
}

/** The first of each group of values that are alike. */
export function differentAmong(values: readonly unknown[], isAlike: Likeness): unknown[] {
  const different: unknown[] = [];
  for (const value of values) {
    if (!different.some((one) => isAlike(one, value))) different.push(value);
  }
  return different;
}

/** `inspect`, but with the fields of an instance that is the value or one of its elements. */
export function shown(value: unknown): string {
  const withFields = (one: unknown): unknown => {
    const fields = isInstance(one) && !respondsTo(one, "inspect") ? fieldsOf(one) : [];
    const text = fields.map(([name, field]) => ` ${name}=${inspect(field)}`).join(",");
    return text ? { inspect: () => `#<${classNameOf(one)}${text}>` } : one;
  };
  return inspect(isArray(value) ? Array.from(value, withFields) : withFields(value));
}
