import { FORWARDED } from "../methods/arguments.js";
import { refusingGenerators } from "../methods/combining.js";
import { pairing } from "../methods/iterating.js";
import {
  type Arguments,
  type CallView,
  type Method,
  nothing,
  type Size,
  sizeOf,
  variant,
} from "../methods/method.js";
import { visiting } from "../pass/fold.js";
import { type Caller, Pass } from "../pass/pass.js";
import { ITEMS, NO_ITEMS } from "../pass/source.js";
import { type Stage, stage } from "../pass/stage.js";
import { checkArity, refuseAsync } from "../values/conversion.js";
import { brief } from "../values/inspect.js";
import { type Block, isFunction } from "../values/kinds.js";
import { openMethod, takesNothing } from "./hosts.js";
import {
  callOf,
  type Collection,
  depthAbove,
  depthOf,
  ELEMENTS,
  hasStandardEach,
  isEndless,
  type Runtime,
} from "./protocol.js";

export function checkArguments(name: string, { takes }: Method, args: Arguments): void {
  checkArity(name, args.length, takes.least, takes.most);
}

/** Refuses an async function where a synchronous method would take its promise for the answer. */
export function checkBlocks(name: string, method: Method, args: Arguments, block?: Block): void {
  if (method.answer !== "value") refuseAsync(block, name);
  if (method.takes.role === "pattern" && args.length > 0 && isFunction(args[0])) {
    refuseAsync(args[0], name);
  }
}

/** A pass over a collection's elements, as its `each` would give them for these arguments. */
export function passOver(collection: unknown, waits: boolean, args = NO_ITEMS): Pass {
  const ours = collection as Collection | undefined;
  if (ours?.[ELEMENTS] && hasStandardEach(ours)) {
    checkArity("each", args.length, 0, 0);
    return ours[ELEMENTS]();
  }
  if (args.length > 0 && takesNothing(collection)) checkArity("each", args.length, 0, 0);
  return new Pass(() => openMethod(collection, "each", args, waits), true);
}

/**
 * A method, its receiver and its arguments. Run with a block, it is an ordinary call; kept for
 * later, it is all there is to an enumerator.
 */
export class Call implements CallView, Caller {
  readonly runtime: Runtime;
  readonly name: string;
  readonly method: Method;
  readonly receiver: unknown;
  readonly args: Arguments;
  /** The receiver's own call, where the receiver is an enumerator whose `each` is not a subclass's. */
  readonly inner: Call | undefined;
  block: Block | undefined = undefined;
  enumerator: unknown = undefined;
  /** A public constructor made its enumerator, which may therefore be of a subclass. */
  isConstructed = false;
  isLazy: boolean;
  yieldsTwo = false;
  depth = 0;

  constructor(runtime: Runtime, name: string, method: Method, receiver: unknown, args: Arguments) {
    this.runtime = runtime;
    this.name = name;
    this.method = method;
    this.receiver = receiver;
    this.args = args;
    const below = callOf(receiver);
    const isPlain = below !== undefined && (!below.isConstructed || hasStandardEach(receiver));
    this.inner = isPlain ? below.appending(this.forwarded()) : undefined;
    this.isLazy = below !== undefined && below.isLazy;
  }

  /** Works out the rest of what an enumerator knows, as the call becomes one's. */
  keep(block?: Block): this {
    const { method, receiver, inner } = this;
    this.block = block;
    if (method.isLazy) this.isLazy = method.isLazy(this);
    this.yieldsTwo =
      !block && (method.yieldsTwo || (method.kind === "relay" && inner?.yieldsTwo === true));
    this.depth = depthAbove(
      inner ? inner.depth : depthOf(receiver),
      method.takes.role === "sources" ? this.args : undefined,
    );
    return this;
  }

  isEndless(): boolean {
    return this.method.isEndless ? this.method.isEndless(this) : this.hasEndlessReceiver();
  }

  /** The call as `each(...more)` on its enumerator would make it. */
  appending(more: Arguments): Call {
    const { runtime, name, method, receiver, args } = this;
    if (more.length === 0) return this;
    const isSources = method.takes.role === "sources";
    if (method.kind === "derivation") {
      // Ruby's derived enumerators drop the arguments, and a chain would hand them to each part.
      if (isSources) checkArity("each", more.length, 0, 0);
      return this;
    }
    const isEach = method.kind === "relay" && !method.yieldsTwo;
    const widened = variant(method, { size: nothing, takes: isEach ? FORWARDED : method.takes });
    const all = [...args, ...(isSources ? more.map((source) => toSource(runtime, source)) : more)];
    return new Call(runtime, name, widened, receiver, all).keep();
  }

  /** The call that gets the block in the end: this one, unless it relays. */
  target(): Call {
    return this.inner && this.method.kind === "relay" ? this.inner.target() : this;
  }

  /** The pass that runs the method with a block. */
  pass(given: Block | undefined, isPausing = false): Pass {
    const { name, method, args, inner } = this;
    checkArguments(name, method, args);
    const block = given && method.takes.role === "sources" ? refusingGenerators(given) : given;
    const visit = block as Block;
    let pass: Pass;
    if (method.kind === "query") {
      if (isPausing && method.answer === "comparison") {
        throw new TypeError(`${name} cannot pause in its comparator: give its enumerator a block`);
      }
      const fold = method.make(block, args, this.receiver, this.runtime);
      pass = this.input();
      pass.listens = false;
      // Whoever pauses a method may stop asking before the end.
      if (fold.needsEnd && !isPausing) pass.through(this.refusal());
      pass.into(fold);
    } else if (method.kind !== "relay") {
      pass = this.elements();
      pass.into(
        visiting(this.yieldsTwo ? (pair) => visit(...(pair as unknown[])) : visit, pass.listens),
      );
    } else if (inner) {
      const companion = method.make(args);
      const accompanied: Block = inner.yieldsTwo
        ? (...pair) => visit(pair, companion?.next())
        : (element) => visit(element, companion?.next());
      pass = inner.pass(companion ? accompanied : visit, isPausing);
    } else {
      pass = this.input();
      pass.into(visiting(visit, pass.listens, method.make(args)));
    }
    pass.caller = this;
    return pass;
  }

  /** A pass whose stages so far give what the method yields. A chain becomes one flat list of stages. */
  elements(): Pass {
    const { name, method, args } = this;
    checkArguments(name, method, args);
    if (method.kind === "query") return new Pass(() => this.runtime.iterate(this), true);
    if (method.kind === "origin") return new Pass(() => method.make(this), true);
    const pass = this.input();
    if (method.kind === "relay") {
      const companion = method.make(args);
      return companion ? pass.through([pairing(companion)]) : pass;
    }
    pass.listens = false;
    return pass.through(method.make(this));
  }

  /** What the method returns, given the value of its fold, or what its source returned. */
  result(outcome: unknown): unknown {
    const { method, inner, receiver } = this;
    if (method.result) return method.result(this);
    if (method.kind === "query" || method.kind === "origin") return outcome;
    if (inner && method.kind === "relay") return inner.result(outcome);
    if (method.kind === "derivation") return undefined;
    const isHostsEach =
      method.kind === "relay" && !method.yieldsTwo && !method.isOwn && !hasStandardEach(receiver);
    return isHostsEach ? outcome : receiver;
  }

  sizeOf(collection: unknown): Size {
    const call = callOf(collection);
    return call ? call.method.size(call) : sizeOf(collection);
  }

  // The refusal waits for one element, because an empty `cycle()` does end.
  refusal(): Stage[] {
    if (!this.hasEndlessReceiver()) return [];
    const refuse = (): never => {
      throw new RangeError(
        `${this.name} would never finish on the endless ${brief(this.receiver)}: use lazy() with first(n) or takeWhile`,
      );
    };
    return [stage(undefined, refuse)];
  }

  private hasEndlessReceiver(): boolean {
    return this.inner ? this.inner.isEndless() : isEndless(this.receiver);
  }

  private forwarded(): Arguments {
    return this.method.takes.role === "forwarded" ? this.args : NO_ITEMS;
  }

  private input(): Pass {
    if (this.inner) return this.inner.elements();
    const args = this.forwarded();
    const items = args.length === 0 && (this.receiver as Collection | undefined)?.[ITEMS];
    if (items) return new Pass(items);
    if (!this.method.isOwn) return passOver(this.receiver, this.runtime.waits, args);
    checkArity("each", args.length, 0, 0);
    return (this.receiver as Required<Collection>)[ELEMENTS]();
  }
}

export function toSource(runtime: Runtime, source: unknown): unknown {
  return callOf(source)?.runtime.waits === runtime.waits ? source : runtime.wrap(source);
}
