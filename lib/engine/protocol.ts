import type { AnyIterator, Pass } from "../algorithms/driver.js";
import type { Source } from "../algorithms/step.js";
import { type Block, isFunction, propertyOf } from "../values/kinds.js";
import { sharedSymbol } from "../values/members.js";
import { checkDepth } from "../values/nesting.js";
import type { Invocation } from "./invocation.js";

export const INVOCATION = Symbol();
export const ELEMENTS = Symbol();
export const ARRAY = Symbol();
export const DEPTH = Symbol();
export const ENDLESS: unique symbol = sharedSymbol("endless") as never;

/** What this package's own collections tell the engine. A user's host has none of it. */
export interface Collection {
  /** Gives the elements, in place of `each`. */
  [ELEMENTS]?(): Pass;
  /** The call that an enumerator stands for. */
  readonly [INVOCATION]?: Invocation;
  /** The elements, where they are in an array. */
  readonly [ARRAY]?: unknown[];
  /** How many enumerators and wrappers it is built on. */
  readonly [DEPTH]?: number;
  /** The elements are known never to end. */
  readonly [ENDLESS]?: boolean;
}

export function invocationOf(collection: unknown): Invocation | undefined {
  return (collection as Collection | undefined)?.[INVOCATION];
}

/** The depth of what is built on these collections, which must be within the limit. */
export function depthAbove(collection: unknown, others: readonly unknown[] = []): number {
  let depth = (collection as Collection | undefined)?.[DEPTH] ?? 0;
  for (const other of others) depth = Math.max(depth, (other as Collection)[DEPTH] ?? 0);
  checkDepth(depth + 1, "enumerator");
  return depth + 1;
}

export function isEndless(collection: unknown): boolean {
  return (collection as Collection | undefined)?.[ENDLESS] === true;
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
  iterate(pass: Pass): AnyIterator & Source;
  /** `from`, or `fromAsync`. */
  wrap(source: unknown): object;
  enumerator(invocation: Invocation): object;
}
