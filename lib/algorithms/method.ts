import { type Block, isNumeric, propertyOf, respondsTo, tagOf } from "../values/kinds.js";
import type { Source, Step } from "./step.js";

export type Size = number | undefined;

/** A method's view of how it was called. */
export interface Call {
  readonly name: string;
  readonly receiver: unknown;
  readonly args: readonly unknown[];
  /** The block that a derived enumerator keeps. */
  readonly block: Block | undefined;
  /** The enumerator that was made of this call. */
  readonly enumerator: unknown;
  /** `sizeOf`, but light enough on the stack for the longest chain. */
  sizeOf(collection: unknown): Size;
}

/**
 * One of Ruby's methods, described once for every collection. It has a `fold`, a `stream` or an
 * `open`; `engine/invocation.ts` makes each calling form out of that.
 */
export interface Method {
  /** The least and the most arguments besides the block. None, if absent. */
  readonly arity?: readonly [number, number];
  /** Whether a function in the last place is an argument, and not the block. */
  readonly isArgument?: (candidate: Block, position: number) => boolean;
  /** Its arguments are collections, and reach it wrapped as by `from`. */
  readonly takesSources?: boolean;
  /** Its arguments are meant for the receiver's `each`. */
  readonly forwards?: boolean;
  /** Throws for arguments that Ruby refuses even before it gives an enumerator. */
  readonly check?: (call: Call) => unknown;

  /** The steps from the receiver's elements to the method's result. */
  readonly fold?: (block: Block | undefined, call: Call) => Step[];
  /** The steps from the receiver's elements to what the method yields. */
  readonly stream?: (call: Call) => Step[];
  /** A source to use in place of the receiver's elements. */
  readonly open?: (call: Call) => Source;
  /** Wraps a block for the receiver's own method, which an enumerator remembers. */
  readonly relay?: (block: Block, call: Call) => Block;
  /** What the method returns, if not its receiver. */
  readonly result?: (call: Call) => unknown;

  /** Whether a fold gives an enumerator where it has no block. Other methods always do. */
  readonly enumerates?: (call: Call) => boolean;
  /** It always gives an enumerator, which keeps the block for its own use. */
  readonly derives?: boolean;
  /** It yields two values at a time. */
  readonly yieldsTwo?: boolean;
  /** Its block is a comparator, which is called where no driver can pause. */
  readonly compares?: boolean;
  /** The size of its enumerator. */
  readonly size?: (call: Call) => Size;
  /** Whether it needs the end of its input. A fold does unless it says otherwise. */
  readonly exhausts?: (block: Block | undefined) => boolean;
  /** Whether what it yields is known never to end. If absent, that is as for its receiver. */
  readonly isEndless?: (call: Call) => boolean;
  /** Whether its enumerator is a Lazy. If absent, that is as for its receiver. */
  readonly isLazy?: (call: Call) => boolean;
  /** Its enumerator in Ruby's notation, where that is not the usual one. */
  readonly inspect?: (call: Call) => string;
}

export type Methods = Record<string, Method>;

const NO_TRAITS: Record<keyof Method, undefined> = {
  arity: undefined,
  isArgument: undefined,
  takesSources: undefined,
  forwards: undefined,
  check: undefined,
  fold: undefined,
  stream: undefined,
  open: undefined,
  relay: undefined,
  result: undefined,
  enumerates: undefined,
  derives: undefined,
  yieldsTwo: undefined,
  compares: undefined,
  size: undefined,
  exhausts: undefined,
  isEndless: undefined,
  isLazy: undefined,
  inspect: undefined,
};

/** Gives a description the one shape that all share, which makes every call's set-up faster. */
export function uniform(method: Method): Method {
  return Object.assign({ ...NO_TRAITS }, method);
}

export const ONE = [1, 1] as const;
export const OPTIONAL = [0, 1] as const;
export const ANY = [0, Infinity] as const;

export const FORWARDS: Method = { arity: ANY, forwards: true };

export const always = (): boolean => true;
export const never = (): boolean => false;
export const nothing = (): undefined => undefined;

/** For a method whose first argument is a pattern or a memo, either of which may be a function. */
export const isFirst = (_: Block, position: number): boolean => position === 0;

/** Whether a value is a Lazy, by Ruby's own test. */
export function isLazy(value: unknown): boolean {
  return respondsTo(value, "force") && respondsTo(value, "each");
}

/** Reads `size`, whether it is a property or a method. */
export function sizeOf(collection: unknown): Size {
  const member = propertyOf(collection, "size");
  // An async `size` is left uncalled, since nobody would wait for it.
  const size: unknown = tagOf(member) === "Function" ? (member as Block).call(collection) : member;
  return isNumeric(size) ? Number(size) : undefined;
}

export function sameSize(call: Call): Size {
  return call.sizeOf(call.receiver);
}

/** A size that follows from the receiver's, where that is known. */
export function resized(resize: (size: number, argument: unknown) => number): (call: Call) => Size {
  return (call) => {
    const size = call.sizeOf(call.receiver);
    return size === undefined ? size : resize(size, call.args[0]);
  };
}

/** A method that needs a block, and without one gives an enumerator of the receiver's size. */
export function withBlock(fold: (block: Block, call: Call) => Step[], rest?: Method): Method {
  return { fold: fold as Method["fold"], enumerates: always, size: sameSize, ...rest };
}

/** The traits of a method that may answer before its input ends, and so has no known size. */
export const STOPS_EARLY: Method = { exhausts: never, size: nothing };
