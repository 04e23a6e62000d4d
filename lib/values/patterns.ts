import { refuseAsync } from "./conversion.js";
import { equals, keyResolver } from "./equality.js";
import {
  type Block,
  isBuiltIn,
  isFunction,
  isGeneratorFunction,
  isObject,
  isRegExp,
  isSet,
  isTruthy,
  respondsTo,
  tagOf,
} from "./guards.js";
import { copyOfRegExp } from "./regexps.js";

/**
 * Tests a value against a pattern, as `grep`, `all` and `any` do.
 * @param pattern A RegExp matches strings, a class its instances, a Range what lies within it, and
 * a Set its members. A function, or an object with `matches`, is asked. Anything else must be
 * equal.
 * @param value The value to test.
 * @example
 * matches(range(1, 5), 2.5); // => true
 * matches(/1/, 1); // => false
 */
export function matches(pattern: unknown, value: unknown): boolean {
  refuseAsync(pattern, "matches");
  return isTruthy(matcherFor(pattern)(value));
}

/** Reads a pattern once, for many values. The answers still need Ruby's truthiness. */
export function matcherFor(pattern: unknown): Block {
  if (isFunction(pattern)) return isClass(pattern) ? instanceTest(pattern) : pattern;
  if (isRegExp(pattern)) {
    // `test` moves the `lastIndex` of a global or sticky RegExp, so those get a private copy.
    const isStateful = pattern.global || pattern.sticky;
    const regExp = isStateful ? copyOfRegExp(pattern) : pattern;
    return (value) => {
      if (isStateful) regExp.lastIndex = 0;
      return typeof value === "string" && regExp.test(value);
    };
  }
  if (respondsTo(pattern, "matches")) return (value) => pattern.matches(value);
  if (isSet(pattern)) {
    const resolve = keyResolver(pattern);
    return (value) => pattern.has(resolve(value));
  }
  return (value) => equals(pattern, value);
}

function isClass(candidate: Block): boolean {
  // Most blocks are arrow functions, which this settles at once.
  if (candidate.prototype === undefined) return false;
  const prototype = Object.getOwnPropertyDescriptor(candidate, "prototype");
  if (!prototype || isGeneratorFunction(candidate)) return false;
  return !prototype.writable || hasMethods(prototype.value);
}

function hasMethods(prototype: unknown): boolean {
  if (!isObject(prototype)) return false;
  const parent: unknown = Object.getPrototypeOf(prototype);
  // The root of the chain is some realm's Object.prototype, whose methods everything has.
  if (!parent) return false;
  return Reflect.ownKeys(prototype).some((name) => name !== "constructor") || hasMethods(parent);
}

function instanceTest(type: Block): Block {
  const { name } = type;
  if (isBuiltIn(type)) {
    if (name === "Object") return (value) => isObject(value) || isFunction(value);
    if (/^(String|Number|Boolean|BigInt|Symbol|Function)$/.test(name)) {
      const primitive = name.toLowerCase();
      return (value) => typeof value === primitive;
    }
    if (/^(Array|Date|RegExp|Map|Set|Error)$/.test(name)) {
      return (value) => value instanceof type || tagOf(value) === name;
    }
  }
  return (value) => value instanceof type;
}
