import { wrongType } from "./conversion.js";
import { ArgumentError } from "./errors.js";
import {
  isArray,
  isBuiltIn,
  isFunction,
  isNil,
  isObject,
  isPlainObject,
  propertyOf,
} from "./guards.js";
import { brief } from "./inspect.js";
import { define, sharedSymbol } from "./members.js";
import { traced } from "./trace.js";

/** Under this key a class lists the names that it chose not to get, and so may use for anything. */
export const LEFT_OUT = sharedSymbol("leftOut");

type Class = new (...args: unknown[]) => object;

function toClass(value: unknown): Class {
  if (!isFunction(value) || !isObject(propertyOf(value, "prototype"))) {
    throw wrongType(value, "a class");
  }
  return value as unknown as Class;
}

function badChoice(fault: string): ArgumentError {
  return traced(new ArgumentError(`cannot choose the methods to mix in: ${fault}`));
}

export function methodNamesOf(module: { prototype: object }): string[] {
  return Object.getOwnPropertyNames(module.prototype).filter((name) => name !== "constructor");
}

/** The names of a module's methods that `{ only }` or `{ except }` leaves out. */
function namesLeftOut(module: { prototype: object }, options: unknown): string[] {
  // The index that `classes.forEach(include)` passes is no choice, and nor is a decorator's context.
  if (isNil(options) || typeof options === "number" || propertyOf(options, "kind") === "class") {
    return [];
  }
  if (!isPlainObject(options)) throw badChoice(`${brief(options)} is not { only } or { except }`);
  const { only, except, ...others } = options;
  const [other] = Object.keys(others);
  if (other !== undefined) throw badChoice(`the options are only and except, not ${other}`);
  if (only !== undefined && except !== undefined) throw badChoice("give only or except, not both");
  const listed = only === undefined ? except : only;
  if (listed === undefined) return [];
  if (!isArray(listed)) throw badChoice(`${brief(listed)} is not an array of names`);
  const names = methodNamesOf(module);
  for (const name of listed) {
    if (!names.includes(name as string)) throw badChoice(`there is no method ${brief(name)}`);
  }
  return names.filter((name) => (only ? !listed.includes(name) : listed.includes(name)));
}

/** A class that gets a module twice has left out only what it left out both times. */
function noteLeftOut(prototype: object, module: { prototype: object }, names: PropertyKey[]): void {
  const earlier = (propertyOf(prototype, LEFT_OUT) ?? []) as PropertyKey[];
  const leftOut =
    prototype instanceof (module as Class)
      ? earlier.filter((name) => names.includes(name) || !(name in module.prototype))
      : [...earlier, ...names];
  if (leftOut.length + earlier.length > 0) define(prototype, { [LEFT_OUT]: leftOut });
}

/** Adds the chosen methods and the brand of `module` to a class, except those that it has or inherits. */
export function includeIn(type: unknown, module: { prototype: object }, options?: unknown): void {
  const host = toClass(type);
  if (isBuiltIn(host)) {
    throw traced(
      new TypeError(`${host.name} is built in and is never patched: mix into a subclass of it`),
    );
  }
  const prototype = host.prototype as object;
  const leftOut: PropertyKey[] = namesLeftOut(module, options);
  noteLeftOut(prototype, module, leftOut);
  for (const name of Reflect.ownKeys(module.prototype)) {
    if (name in prototype || leftOut.includes(name)) continue;
    define(prototype, { [name]: propertyOf(module.prototype, name) });
  }
}

/** A subclass of `base` that includes `module`, under the same name. */
export function subclassWith(
  base: unknown,
  module: { prototype: object },
  options?: unknown,
): unknown {
  const Base = toClass(base);
  const Subclass = class extends Base {};
  Object.defineProperty(Subclass, "name", { value: Base.name });
  includeIn(Subclass, module, options);
  return Subclass;
}
