import { type Member, memberFor } from "../calls/members.js";
import { hasStandardEach, markEach, ReceiverKind } from "../calls/protocol.js";
import { ownEach } from "../methods/each.js";
import { type Method, variant } from "../methods/shared/method.js";
import { isFunction } from "../values/guards.js";
import { define, markStandard } from "../values/members.js";
import { includeIn } from "../values/mixin.js";
import { Enumerable } from "./enumerable/enumerable.js";
import { runtime } from "./runtime.js";

/** The function for a method that is a class's own, and so never goes through a subclass's `each`. */
export function ownMember(name: string, method: Method): Member {
  return memberFor(runtime, name, variant(method, { isOwn: true }));
}

const standardEach = ownMember("each", ownEach);

export const { each: collectionEach } = markEach(
  ReceiverKind.Collection,
  markStandard({
    each(this: unknown, ...args: unknown[]): unknown {
      if (args.length === 1 && isFunction(args[0])) return standardEach.call(this, args[0]);
      // A subclass may well pass on a block that it was not given.
      const isAbsent = args.length === 1 && args[0] === undefined && !hasStandardEach(this);
      return standardEach.apply(this, isAbsent ? [] : args);
    },
  }),
);

/**
 * A body for each method that a class declares, and does not inherit: a function that fits the
 * signature, or for a method that gives an enumerator without its block, a description.
 */
export type Bodies<Declared, Inherited> = {
  [Name in Exclude<keyof Declared, keyof Inherited>]: Declared[Name] | Method;
};

declare const OPAQUE: unique symbol;

/** The element type at which bodies are checked. Unlike `unknown`, it takes no other type, so a wrong result shows. */
export interface Opaque<Role extends string = "element"> {
  readonly [OPAQUE]: Role;
}

/** The methods whose result type is computed from their arguments or elements. They are checked only at `unknown`. */
export type Computed = Record<
  "delete" | "remove" | "fetch" | "fetchValues" | "flatten" | "flattenInPlace",
  unknown
>;

/** Puts methods on a class, and makes it Enumerable. */
export function installMethods(
  type: { prototype: object },
  bodies: Record<string, ((...args: never) => unknown) | Method>,
): void {
  for (const [name, body] of Object.entries(bodies)) {
    const member = typeof body === "function" ? body : ownMember(name, body);
    // For stack traces: `delete` cannot be a function's own name, and a bundler may change any.
    if (member.name !== name) Object.defineProperty(member, "name", { value: name });
    define(type.prototype, markStandard({ [name]: member }));
  }
  includeIn(type, Enumerable);
}
