import type { Methods, ReadsPartners } from "../methods/shared/method.js";
import type { Pass } from "../pass/pass.js";
import type { AnyIterable, SOURCE } from "../pass/source.js";
import { type Block, isObject } from "../values/guards.js";
import { isStandard, sharedSymbol } from "../values/members.js";
import { checkDepth } from "../values/nesting.js";
import type { Call } from "./call.js";

// State goes under symbols, and never in private fields, which a proxy or a deep copy would lack.
export const CALL = Symbol();
export const ELEMENTS = Symbol();
export const DEPTH = Symbol();
export const ENDLESS: unique symbol = sharedSymbol("endless") as never;

/** What this package's own collections tell of themselves. A user's host has none of it. */
export interface Collection {
  readonly each?: unknown;
  /** Gives what the collection holds, whatever a subclass's `each` says. */
  [ELEMENTS]?(): Pass;
  /** The call that an enumerator stands for. */
  readonly [CALL]?: Call;
  /** What a wrapper was given. */
  readonly [SOURCE]?: unknown;
  /** How many enumerators and wrappers it is built on. */
  readonly [DEPTH]?: number;
  /** The elements are known never to end. */
  readonly [ENDLESS]?: boolean;
}

export function callOf(collection: unknown): Call | undefined {
  return (collection as Collection | undefined)?.[CALL];
}

export function depthOf(collection: unknown): number {
  return isObject(collection) ? ((collection as Collection)[DEPTH] ?? 0) : 0;
}

/** The depth of what is built on a collection of this depth. It must be within the limit. */
export function depthAbove(below: number): number {
  checkDepth(below + 1, "enumerator");
  return below + 1;
}

export function isEndless(collection: unknown): boolean {
  return hasStandardEach(collection) && (collection as Collection)[ENDLESS] === true;
}

/** What a receiver is. */
export const enum ReceiverKind {
  /** Any object whose `each` is not of this copy of the package. */
  Host,
  /** The wrapper of an array. */
  ArrayWrapper,
  Enumerator,
  /** Any other collection of this package. */
  Collection,
}

const RECEIVER_KIND = Symbol();

/** Marks the `each` of a class with what its instances are. A subclass with an `each` of its own is thus a host. */
export function markEach<Members extends { each: unknown }>(
  receiverKind: ReceiverKind,
  members: Members,
): Members {
  Object.defineProperty(members.each, RECEIVER_KIND, { value: receiverKind });
  return members;
}

export function receiverKindByEach(each: unknown): ReceiverKind {
  return (
    (each as { [RECEIVER_KIND]?: ReceiverKind } | undefined)?.[RECEIVER_KIND] ?? ReceiverKind.Host
  );
}

export function receiverKindOf(receiver: unknown): ReceiverKind {
  return receiverKindByEach((receiver as Collection | undefined)?.each);
}

/** False of a host, and of a subclass that has an `each` of its own. */
export function hasStandardEach(collection: unknown): boolean {
  return isStandard((collection as Collection | undefined)?.each);
}

/** All that differs between the synchronous and the asynchronous collections. */
export interface Runtime extends ReadsPartners {
  /** Whether sources and blocks may give promises. */
  readonly isAsync: boolean;
  /** Enumerable's methods. */
  readonly methods: Methods;
  /** Gives the result of the call, or a promise of it. */
  run(call: Call, block: Block | undefined): unknown;
  /** Gives an iterator over what the call yields. The argument of its `next` is the block's answer. */
  iterate(call: Call): AnyIterable;
  /** `from`, or `fromAsync`. */
  wrap(source: unknown): object;
  enumerator(call: Call): object;
}

/** How a call is run: at once, by a driver that awaits, or by one that pauses in the block. */
export const enum Driver {
  Sync,
  Async,
  Pausing,
}
