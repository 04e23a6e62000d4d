import type { Pass } from "../algorithms/driver.js";
import type { Source } from "../algorithms/step.js";
import { type Block, isFunction, propertyOf } from "../values/kinds.js";
import { sharedSymbol } from "../values/members.js";
import type { Invocation } from "./invocation.js";

/** On an enumerator: the call that it stands for. */
export const INVOCATION = Symbol();

/** On a collection of this package: a method that gives its elements, in place of `each`. */
export const ELEMENTS = Symbol();

/** On a collection whose elements are known never to end. */
export const ENDLESS = sharedSymbol("endless");

export function isEndless(collection: unknown): boolean {
  return propertyOf(collection, ENDLESS) === true;
}

const STANDARD = sharedSymbol("standard");

/** Marks functions as Enumerable's own methods, to tell them from a user's. */
export function markStandard<Members extends object>(members: Members): Members {
  for (const name of Reflect.ownKeys(members)) {
    Object.defineProperty(propertyOf(members, name), STANDARD, { value: true });
  }
  return members;
}

export function isStandard(member: unknown): boolean {
  return isFunction(member) && STANDARD in member;
}

/** All that differs between the synchronous and the asynchronous collections. */
export interface Runtime {
  /** Whether sources and blocks may give promises. */
  readonly waits: boolean;
  /** Gives the result of the call, or a promise of it. */
  run(invocation: Invocation, block: Block | undefined): unknown;
  /** Gives an iterator over the pauses of a pass. */
  iterate(pass: Pass): Source;
  /** `from`, or `fromAsync`. */
  wrap(source: unknown): object;
  enumerator(invocation: Invocation): object;
}
