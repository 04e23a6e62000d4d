import { type Block, isFunction, isObject, propertyOf } from "./guards.js";

/** Adds members the way a class declaration does: writable, and not enumerable. */
export function define(target: object, ...sources: object[]): void {
  for (const members of sources) {
    for (const name of Reflect.ownKeys(members)) {
      Object.defineProperty(target, name, {
        ...Object.getOwnPropertyDescriptor(members, name),
        enumerable: false,
      });
    }
  }
}

/** A symbol that every copy of this package shares, as when ESM is loaded beside CommonJS. */
export function sharedSymbol(name: string): symbol {
  return Symbol.for(`ruby-enumerable.${name}`);
}

/**
 * Makes `instanceof` work across copies of this package. It must not set the class's `name`: V8 then
 * gives up optimising every function that constructs the class.
 */
export function brand(type: { prototype: object }, name: string): void {
  const mark = sharedSymbol(name);
  define(type.prototype, { [mark]: true });
  define(type, {
    [Symbol.hasInstance](this: object, value: unknown): boolean {
      // Subclasses inherit this method, and must keep the ordinary test.
      return this === type
        ? isObject(value) && mark in value
        : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

const STANDARD = sharedSymbol("standard");

/** Marks functions as this package's own methods, to tell them from a user's. */
export function markStandard<Members extends object>(members: Members): Members {
  for (const name of Reflect.ownKeys(members)) {
    Object.defineProperty(propertyOf(members, name), STANDARD, { value: true });
  }
  return members;
}

export function isStandard(member: unknown): boolean {
  return isFunction(member) && (member as Block & Record<symbol, unknown>)[STANDARD] === true;
}
