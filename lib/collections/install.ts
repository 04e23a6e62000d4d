import { type Member, memberFor, membersFor } from "../calls/members.js";
import {
  ELEMENTS,
  hasStandardEach,
  markEach,
  markStandard,
  ReceiverKind,
} from "../calls/protocol.js";
import { ownEach } from "../methods/each.js";
import { type Method, type Methods, variant } from "../methods/shared/method.js";
import { Pass } from "../pass/pass.js";
import { checkArity } from "../values/conversion.js";
import { brand, define } from "../values/members.js";
import { includeIn } from "../values/mixin.js";
import { Enumerable } from "./enumerable/enumerable.js";
import { enumerableDefaults, runtime } from "./runtime.js";

/** Members for the methods that are a class's own, and so never go through a subclass's `each`. */
export function ownMembers<Table extends Methods>(methods: Table): Record<keyof Table, Member> {
  const own = Object.entries(methods).map(([name, method]) => [
    name,
    variant(method, { isOwn: true }),
  ]);
  return membersFor(runtime, Object.fromEntries(own) as Table);
}

/** Members that check their number of arguments, and give their function the receiver first. */
export function checked<Receiver>(
  least: number,
  most: number,
  functions: Record<string, (receiver: Receiver, ...args: unknown[]) => unknown>,
): object {
  const members = {};
  for (const [name, run] of Object.entries(functions)) {
    Object.assign(members, {
      [name](this: Receiver, ...args: unknown[]): unknown {
        checkArity(name, args.length, least, most);
        return run(this, ...args);
      },
    });
  }
  return members;
}

const standardEach = membersFor(runtime, { each: ownEach }).each;

export const { each: collectionEach } = markEach(
  ReceiverKind.Collection,
  markStandard({
    each(this: unknown, ...args: unknown[]): unknown {
      // A subclass may well pass on a block that it was not given.
      const isAbsent = args.length === 1 && args[0] === undefined && !hasStandardEach(this);
      return standardEach.apply(this, isAbsent ? [] : args);
    },
  }),
);

/**
 * Makes an iterable class of this package Enumerable over its own iterator.
 * @param conversion The method that gives this class, and so, as in Ruby, the receiver itself.
 */
export function installMembers(
  type: { prototype: object },
  name: string,
  conversion: "toA" | "toH" | "toSet",
  ...members: object[]
): void {
  brand(type, name);
  define(
    type.prototype,
    ...members,
    markStandard({
      each: collectionEach,
      [ELEMENTS](this: Iterable<unknown>): Pass {
        return new Pass(this);
      },
      [conversion](this: object, ...args: unknown[]): unknown {
        const isItself = args.length === 0 && this.constructor === type;
        return isItself ? this : enumerableDefaults[conversion].apply(this, args);
      },
    }),
  );
  includeIn(type, Enumerable);
}

/** An instance of the same class as `original`, with the same fields, as Ruby's `dup` starts out. */
export function blankCopy<Instance extends object>(
  base: new () => Instance,
  original: object,
): Instance {
  const type = original.constructor as typeof base;
  if (type === base) return new base();
  let instance: Instance;
  try {
    instance = new type();
  } catch {
    // The constructor needs its arguments. Ruby does without it, but here that costs the private fields.
    instance = Reflect.construct(base, [], type);
  }
  return Object.assign(instance, original);
}
/**
 * A body for each method that a class declares, and does not inherit: a function that fits the
 * signature, or for a method that gives an enumerator without its block, a description.
 */
export type Bodies<Declared, Inherited> = {
  [Name in Exclude<keyof Declared, keyof Inherited>]: Declared[Name] | Method;
};

/** Puts methods on a class, and makes it Enumerable. */
export function installMethods(
  type: { prototype: object },
  bodies: Record<string, ((...args: never) => unknown) | Method>,
): void {
  for (const [name, body] of Object.entries(bodies)) {
    const member =
      typeof body === "function" ? body : memberFor(runtime, name, variant(body, { isOwn: true }));
    // For stack traces: `delete` cannot be a function's own name, and a bundler may change any.
    if (member.name !== name) Object.defineProperty(member, "name", { value: name });
    define(type.prototype, markStandard({ [name]: member }));
  }
  includeIn(type, Enumerable);
}

/** What a subclass of Array, Map or Set holds is what its own iterator gives. */
export const iterableElements = {
  [ELEMENTS](this: Iterable<unknown>): Pass {
    return new Pass(this);
  },
};
