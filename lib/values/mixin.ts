import { wrongType } from "./conversion.js";
import { isBuiltIn, isFunction, isObject, propertyOf } from "./guards.js";
import { supplement } from "./members.js";
import { traced } from "./trace.js";

type Class = new (...args: unknown[]) => object;

function toClass(value: unknown): Class {
  if (!isFunction(value) || !isObject(propertyOf(value, "prototype"))) {
    throw wrongType(value, "a class");
  }
  return value as unknown as Class;
}

/** Adds the methods and the brand of `module` to a class, except those that it already has. */
export function includeIn(type: unknown, module: { prototype: object }): void {
  const host = toClass(type);
  if (isBuiltIn(host)) {
    throw traced(
      new TypeError(`${host.name} is built in and is never patched: mix into a subclass of it`),
    );
  }
  supplement(host.prototype as object, module.prototype);
}

/** A subclass of `base` that includes `module`, under the same name. */
export function subclassWith(base: unknown, module: { prototype: object }): unknown {
  const Base = toClass(base);
  const Subclass = class extends Base {};
  Object.defineProperty(Subclass, "name", { value: Base.name });
  includeIn(Subclass, module);
  return Subclass;
}
