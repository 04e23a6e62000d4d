import { equals, inspect } from "../index.js";
import {
  classNameOf,
  isArray,
  isMap,
  isObject,
  isPlainObject,
  isSet,
  propertyOf,
  respondsTo,
  tagOf,
} from "../values/guards.js";
import { cycleSafe } from "../values/nesting.js";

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

/** The instances among some elements, also inside their pairs and records. */
function instancesIn(elements: readonly unknown[]): Set<unknown> {
  const reached = new Set(elements);
  for (const value of reached) {
    if (!isArray(value) && !isPlainObject(value)) continue;
    for (const part of Object.values(value)) reached.add(part);
  }
  return new Set([...reached].filter(isInstance));
}

/** What can be seen of an object. With no public field, that is what its class's getters give. */
function fieldsOf(object: object): [string, unknown][] {
  const fields = Object.entries(object);
  if (fields.length > 0 || isPlainObject(object)) return fields;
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

/**
 * Like `equals`, but errors go by their name and instances without `equals` by their fields, because an
 * `each` may make its elements anew on every pass. Two of the given elements are never taken for each other.
 */
export function likenessAmong(elements: readonly unknown[]): Likeness {
  const held = instancesIn(elements);
  const isAlike: Likeness = (expected, actual) => {
    if (!isObject(expected) || !isObject(actual)) return areEqual(expected, actual);
    return expected === actual || areObjectsAlike(expected, actual);
  };
  const areObjectsAlike = cycleSafe(true, (expected: object, actual: object): boolean => {
    if (tagOf(expected) === "Error") return (expected as Error).name === (actual as Error).name;
    if (isArray(expected)) {
      return (
        isArray(actual) &&
        expected.length === actual.length &&
        expected.every((item, at) => isAlike(item, actual[at]))
      );
    }
    if (areEqual(expected, actual)) return true;
    if (held.has(expected) && held.has(actual)) return false;
    if (isMap(expected)) return isMap(actual) && isAlike([...expected], [...actual]);
    if (isSet(expected)) return isSet(actual) && isAlike([...expected], [...actual]);
    const isRecord = tagOf(expected) === "Object" && !respondsTo(expected, "equals");
    const isSameKind = isPlainObject(expected)
      ? isPlainObject(actual)
      : expected.constructor === actual.constructor;
    return isRecord && isSameKind && isAlike(fieldsOf(expected), fieldsOf(actual));
  });
  return isAlike;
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
