import { Enumerable } from "../index.js";
import { isArray, isBuiltIn, isFunction, propertyOf } from "../values/guards.js";
import { isStandard } from "../values/members.js";
import { LEFT_OUT, methodNamesOf } from "../values/mixin.js";
import { mixinMethod, type Mode } from "./mode.js";

// Which of Enumerable's names a class has taken over, and from whom.

export const METHOD_NAMES = methodNamesOf(Enumerable);

/** The nearest method of this name that the subject has from this package or from JS. */
export function inheritedMethod(mode: Mode, subject: object, name: PropertyKey): unknown {
  for (let owner: object | null = subject; owner; owner = Reflect.getPrototypeOf(owner)) {
    const member: unknown = Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (!isFunction(member)) continue;
    const type: unknown = Object.getOwnPropertyDescriptor(owner, "constructor")?.value;
    if (isStandard(member) || (isFunction(type) && isBuiltIn(type))) return member;
  }
  return mixinMethod(mode, name);
}

/** The names that the class has not left free for a meaning of its own. */
function namesInUse(subject: object): string[] {
  const leftOut = propertyOf(subject, LEFT_OUT);
  return METHOD_NAMES.filter(
    (name) => name in subject && !(isArray(leftOut) && leftOut.includes(name)),
  );
}

/** Reads a member. A getter that throws is no method either. */
function memberOf(subject: object, name: string): unknown {
  try {
    return propertyOf(subject, name);
  } catch (error) {
    return error;
  }
}

export function overriddenNames(mode: Mode, subject: object): string[] {
  return namesInUse(subject).filter((name) => {
    const member = memberOf(subject, name);
    return isFunction(member) && member !== inheritedMethod(mode, subject, name);
  });
}

/** The fields that stand where the mixin promises a method, each with its value. */
export function hidingFields(mode: Mode, subject: object): [name: string, value: unknown][] {
  if (!(subject instanceof mode.module)) return [];
  return namesInUse(subject)
    .map((name): [string, unknown] => [name, memberOf(subject, name)])
    .filter(([, value]) => !isFunction(value));
}
