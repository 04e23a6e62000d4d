import type { Input, Pass } from "../../pass/pass.js";
import type { SecondValue } from "../../pass/second-value.js";
import type { AnyIterable } from "../../pass/source.js";
import type { Stage } from "../../pass/stage.js";
import { toBlock } from "../../values/conversion.js";
import { type Block, isNumeric, propertyOf, respondsTo, tagOf } from "../../values/guards.js";
import { type Arity, NONE } from "./arguments.js";

export type Size = number | undefined;
export type Arguments = readonly unknown[];

/** Opens a collection beside the receiver. On the async side, both methods may give promises. `pull` gives `END` at the end. */
export interface ReadsPartners {
  read(collection: unknown): { pull(): unknown; return(): unknown };
}

/** A method's view of how it was called. */
export interface CallView {
  readonly runtime: ReadsPartners;
  readonly name: string;
  readonly receiver: unknown;
  readonly args: Arguments;
  /** The block that a derivation keeps. */
  readonly block: Block | undefined;
  /** The enumerator that was made of this call. */
  readonly enumerator: unknown;
  /** `sizeOf`, but light enough on the stack for the longest chain. */
  sizeOf(collection: unknown): Size;
  /** Makes a pass refuse the receiver, if that is endless. */
  finite(pass: Pass): Pass;
}

/** The part of that which is known without a Call. */
export type Invocation = Pick<CallView, "receiver" | "args"> &
  Partial<Pick<CallView, "enumerator">>;

export const enum MethodKind {
  Query,
  Traversal,
  Relay,
  Derivation,
  Origin,
}

/** What a block's answer is. Only a value may be a promise, and a comparator cannot pause. */
export const enum BlockGives {
  Value,
  Verdict,
  Comparison,
}

/** What any kind of method may say of its arguments and its enumerator. */
interface Traits {
  readonly takes: Arity;
  /** With fewer arguments than this and no block, a query or a derivation waits for one, as an enumerator. */
  readonly needsBlockBelow: number;
  readonly answer: BlockGives;
  /** It yields two values at a time. */
  readonly yieldsTwo: boolean;
  /** It is a collection's own, and reads what that holds whatever a subclass's `each` says. */
  readonly isOwn: boolean;
  /** Throws for arguments that Ruby refuses even before it gives an enumerator. */
  readonly check: ((call: CallView) => unknown) | undefined;
  /** What it returns, where that is not what its kind returns. */
  readonly result: ((call: Invocation, outcome: unknown) => unknown) | undefined;
  readonly size: (call: CallView) => Size;
  /** Whether what it yields is known never to end. If absent, that is as for its receiver. */
  readonly isEndless: ((call: CallView) => boolean) | undefined;
  /** It may end before its receiver does, as `takeWhile` may. */
  readonly mayStopEarly: boolean;
  /** Whether its enumerator is a Lazy. If absent, that is as for its receiver. */
  readonly isLazy: ((call: CallView) => boolean) | undefined;
  /** Its enumerator in Ruby's notation, where that is not the usual one. */
  readonly inspect: ((call: CallView) => string) | undefined;
}

/** Folds the elements into a value: `sum`, `map`, `maxBy`. */
export interface QueryMethod extends Traits {
  readonly kind: MethodKind.Query;
  /** Ends by calling a fold on the input, unless it has its value without reading. */
  readonly make: (
    input: Input,
    block: Block | undefined,
    args: Arguments,
    receiver: unknown,
    runtime: ReadsPartners,
  ) => unknown;
  /** It refuses an endless receiver, since it neither stops early nor has effects on the way. */
  readonly needsEnd: (block: Block | undefined) => boolean;
  /** The length of the List that it makes without a block, where that follows from the number of elements. */
  readonly resultLength: ((count: number, args: Arguments) => number) | undefined;
}

/** Yields something made of the elements, and returns its receiver: `eachSlice`, `cycle`. */
export interface TraversalMethod extends Traits {
  readonly kind: MethodKind.Traversal;
  readonly make: (pass: Pass, call: Invocation & Pick<CallView, "runtime" | "finite">) => Pass;
}

/** Hands its block on to the receiver's own method, perhaps with a second value: `each`, `withIndex`. */
export interface RelayMethod extends Traits {
  readonly kind: MethodKind.Relay;
  readonly make: (args: Arguments) => SecondValue | undefined;
}

/** Always gives an enumerator, which keeps the block for its own use: `chunk`, a lazy `map`. */
export interface DerivationMethod extends Traits {
  readonly kind: MethodKind.Derivation;
  readonly make: (pass: Pass, call: CallView) => Pass;
}

/** Yields from a source of its own, and returns what that returns: `step`, `permutation`. */
export interface OriginMethod extends Traits {
  readonly kind: MethodKind.Origin;
  readonly make: (call: CallView) => AnyIterable;
}

/** One of Ruby's methods, described once. `calls/` makes each calling form of it. */
export type Method = QueryMethod | TraversalMethod | RelayMethod | DerivationMethod | OriginMethod;

export type Methods = Record<string, Method>;

export const always = (): boolean => true;
export const never = (): boolean => false;
export const nothing = (): undefined => undefined;
export const itself = ({ receiver }: Invocation): unknown => receiver;
export const sameCount = (count: number): number => count;
export const sameSize = (call: CallView): Size => call.sizeOf(call.receiver);

// Every description has every field, and so one shape, which makes each call's set-up faster.
function kind<Described extends Method>(name: Described["kind"], usual: Partial<Traits>) {
  return (make: Described["make"], traits?: Partial<Described>): Described =>
    ({
      kind: name,
      make,
      needsBlockBelow: 0,
      needsEnd: always,
      resultLength: undefined,
      takes: NONE,
      answer: BlockGives.Value,
      yieldsTwo: false,
      isOwn: false,
      check: undefined,
      result: undefined,
      size: sameSize,
      isEndless: undefined,
      mayStopEarly: false,
      isLazy: undefined,
      inspect: undefined,
      ...usual,
      ...traits,
    }) as Method as Described;
}

export const query = kind<QueryMethod>(MethodKind.Query, {
  answer: BlockGives.Verdict,
  size: nothing,
  isEndless: never,
});
export const traversal = kind<TraversalMethod>(MethodKind.Traversal, {});
export const relay = kind<RelayMethod>(MethodKind.Relay, {});
export const origin = kind<OriginMethod>(MethodKind.Origin, { size: nothing, isEndless: never });
export const derivation = kind<DerivationMethod>(MethodKind.Derivation, {
  answer: BlockGives.Verdict,
  size: nothing,
  isEndless: never,
});

/** A query that needs a block, and without one gives an enumerator of the receiver's size. */
export function blockQuery<Receiver>(
  make: (input: Input, block: Block, args: Arguments, receiver: Receiver) => unknown,
  traits?: Partial<QueryMethod>,
): QueryMethod {
  return query(make as QueryMethod["make"], {
    needsBlockBelow: Infinity,
    size: sameSize,
    ...traits,
  });
}

export function variant<Described extends Method>(
  method: Described,
  traits: Partial<Described>,
): Described {
  return kind<Described>(method.kind, method)(method.make, traits);
}

/** Whether a value is a Lazy, by Ruby's own test. */
export function isLazy(value: unknown): boolean {
  return respondsTo(value, "force") && respondsTo(value, "each");
}

/** Reads `size`, whether it is a property or a method. */
export function sizeOf(collection: unknown): Size {
  const member = propertyOf(collection, "size");
  if (typeof member === "number") return member;
  // An async `size` is left uncalled, since nobody would wait for it.
  const size: unknown = tagOf(member) === "Function" ? (member as Block).call(collection) : member;
  return isNumeric(size) ? Number(size) : undefined;
}

/** A size that follows from the receiver's, where that is known. */
export function resized(resize: (size: number, argument: unknown) => number): Traits["size"] {
  return (call) => {
    const size = sameSize(call);
    return size === undefined ? size : resize(size, call.args[0]);
  };
}

/** The block of a derivation that cannot do without one. */
export function blockOf({ block, name }: CallView): Block {
  return toBlock(block, name);
}

/** A Lazy's method that is one stage. Where the eager one would give an enumerator, it insists on its block. */
export function lazyStep(
  stageFor: (block: Block) => Stage,
  traits?: Partial<DerivationMethod>,
): DerivationMethod {
  const check = ({ block, name }: CallView): Block => block ?? toBlock(block, `lazy ${name}`);
  return derivation((pass, call) => pass.through(stageFor(check(call))), { check, ...traits });
}
