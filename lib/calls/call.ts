import { FORWARDED, Role } from "../methods/arguments.js";
import { refusingGenerators } from "../methods/combining.js";
import { pairing } from "../methods/iterating.js";
import {
  Answer,
  type Arguments,
  type CallView,
  Kind,
  type Method,
  nothing,
  type Size,
  sizeOf,
  variant,
} from "../methods/method.js";
import { type Input, Pass, passOf } from "../pass/pass.js";
import { type ArrayView, SOURCE } from "../pass/source.js";
import { type Companion, visiting } from "../pass/visit.js";
import { checkArity, refuseAsync } from "../values/conversion.js";
import type { Block } from "../values/kinds.js";
import { ownInput, passOver, readyInput, refusal } from "./inputs.js";
import {
  CALL,
  callOf,
  type Collection,
  depthAbove,
  depthOf,
  hasStandardEach,
  isEndless,
  Nature,
  natureOf,
  type Runtime,
} from "./protocol.js";

export function checkArguments(name: string, { takes }: Method, args: Arguments): void {
  checkArity(name, args.length, takes.least, takes.most);
}

/** Refuses an async function where a synchronous method would take its promise for the answer. */
export function checkBlocks(name: string, method: Method, args: Arguments, block?: Block): void {
  if (method.answer !== Answer.Value) refuseAsync(block, name);
  if (method.takes.role === Role.Pattern) refuseAsync(args[0], name);
}

/** How a call is run: at once, by a driver that awaits, or by one that pauses in the block. */
export const enum Pace {
  Now,
  Awaiting,
  Pausing,
}

/**
 * A method, its receiver and its arguments. Run with a block, it is an ordinary call; kept for
 * later, it is all there is to an enumerator.
 */
export class Call implements CallView {
  readonly runtime: Runtime;
  readonly name: string;
  readonly method: Method;
  readonly receiver: unknown;
  readonly args: Arguments;
  /** The receiver's own call, where the receiver is an enumerator whose `each` is not a subclass's. */
  readonly inner: Call | undefined;
  block: Block | undefined = undefined;
  enumerator: unknown = undefined;
  isLazy = false;
  yieldsTwo = false;
  depth = 0;
  private readonly nature: Nature;

  constructor(runtime: Runtime, name: string, method: Method, receiver: unknown, args: Arguments) {
    const nature = natureOf(receiver);
    this.runtime = runtime;
    this.name = name;
    this.method = method;
    this.receiver = receiver;
    this.args = args;
    this.nature = nature;
    const below = nature === Nature.Enumerator ? (receiver as Collection)[CALL] : undefined;
    this.inner = args.length > 0 && this.forwards() ? below?.appending(args) : below;
  }

  /** Works out the rest of what an enumerator knows, as the call becomes one's. */
  keep(block?: Block): this {
    const { method, inner } = this;
    let depth = 0;
    if (inner !== undefined) {
      depth = inner.depth;
      this.isLazy = inner.isLazy;
    } else if (this.nature !== Nature.View) {
      depth = depthOf(this.receiver);
      this.isLazy = depth > 0 && callOf(this.receiver)?.isLazy === true;
    }
    if (this.args.length > 0 && method.takes.role === Role.Sources) {
      depth = deepest(this.args, depth);
    }
    if (method.isLazy !== undefined) this.isLazy = method.isLazy(this);
    if (block !== undefined) this.block = block;
    else {
      this.yieldsTwo =
        method.yieldsTwo || (inner?.yieldsTwo === true && method.kind === Kind.Relay);
    }
    this.depth = depthAbove(depth);
    return this;
  }

  isEndless(): boolean {
    return this.method.isEndless === undefined
      ? this.hasEndlessReceiver()
      : this.method.isEndless(this);
  }

  /** The call as `each(...more)` on its enumerator would make it. */
  appending(more: Arguments): Call {
    const { runtime, name, method, receiver, args } = this;
    if (more.length === 0) return this;
    const isSources = method.takes.role === Role.Sources;
    if (method.kind === Kind.Derivation) {
      // Ruby's derived enumerators drop the arguments, and a chain would hand them to each part.
      if (isSources) checkArity("each", more.length, 0, 0);
      return this;
    }
    const isEach = method.kind === Kind.Relay && !method.yieldsTwo;
    const widened = variant(method, { size: nothing, takes: isEach ? FORWARDED : method.takes });
    const all = [...args, ...(isSources ? more.map((source) => toSource(runtime, source)) : more)];
    return new Call(runtime, name, widened, receiver, all).keep();
  }

  /** The call that gets the block in the end: this one, unless it relays. */
  target(): Call {
    return this.inner && this.method.kind === Kind.Relay ? this.inner.target() : this;
  }

  /** Runs the method with a block. Gives what `result` takes, or for a driver that waits, perhaps a Plan. */
  outcome(given: Block | undefined, pace: Pace): unknown {
    const { name, method, args, inner } = this;
    checkArguments(name, method, args);
    const block = given && method.takes.role === Role.Sources ? refusingGenerators(given) : given;
    const visit = block as Block;
    if (method.kind === Kind.Query) {
      if (pace === Pace.Pausing && method.answer === Answer.Comparison) {
        throw new TypeError(`${name} cannot pause in its comparator: give its enumerator a block`);
      }
      const input = paced(this.input(), pace);
      if (input instanceof Pass) {
        input.listens = false;
        // Whoever pauses a method may stop asking before the end.
        if (pace !== Pace.Pausing && method.needsEnd(block)) this.finite(input);
      }
      return method.make(input, block, args, this.receiver, this.runtime);
    }
    if (method.kind !== Kind.Relay) {
      const spread: Block = this.yieldsTwo ? (pair) => visit(...(pair as unknown[])) : visit;
      return visiting(paced(this.elements(), pace), spread);
    }
    const companion = method.make(args);
    if (!inner) return visiting(paced(this.input(), pace), visit, companion);
    return inner.outcome(companion ? accompanied(visit, companion, inner.yieldsTwo) : visit, pace);
  }

  /** A pass whose stages so far give what the method yields. A chain becomes one flat list of stages. */
  elements(): Pass {
    const { name, method, args } = this;
    checkArguments(name, method, args);
    if (method.kind === Kind.Query) return new Pass(this, this.runtime.iterate, true);
    if (method.kind === Kind.Origin) return new Pass(this, method.make, true);
    const pass = this.inner === undefined ? passOf(this.input()) : this.inner.elements();
    if (method.kind === Kind.Relay) {
      const companion = method.make(args);
      return companion ? pass.through(pairing(companion)) : pass;
    }
    pass.listens = false;
    return method.make(pass, this);
  }

  /** What the method returns, given the value of its fold, or what its source returned. */
  result(outcome: unknown): unknown {
    const { method, inner, receiver } = this;
    if (method.result) return method.result(this, outcome);
    if (method.kind === Kind.Query || method.kind === Kind.Origin) return outcome;
    if (inner && method.kind === Kind.Relay) return inner.result(outcome);
    if (method.kind === Kind.Derivation) return undefined;
    const isHostsEach =
      method.kind === Kind.Relay &&
      !method.yieldsTwo &&
      !method.isOwn &&
      this.nature === Nature.Host &&
      !hasStandardEach(receiver);
    return isHostsEach ? outcome : receiver;
  }

  sizeOf(collection: unknown): Size {
    const call = callOf(collection);
    return call ? call.method.size(call) : sizeOf(collection);
  }

  finite(pass: Pass): Pass {
    return this.hasEndlessReceiver() ? pass.through(refusal(this.name, this.receiver)) : pass;
  }

  private hasEndlessReceiver(): boolean {
    return this.inner
      ? this.inner.isEndless()
      : this.nature !== Nature.View && isEndless(this.receiver);
  }

  private forwards(): boolean {
    return this.method.takes.role === Role.Forwarded;
  }

  private input(): Input {
    const { inner, receiver, args } = this;
    const { waits } = this.runtime;
    if (inner !== undefined) return inner.elements();
    if (args.length > 0 && this.forwards()) return passOver(receiver, waits, args);
    if (this.nature === Nature.View) return (receiver as ArrayView)[SOURCE];
    if (this.method.isOwn) return ownInput(receiver);
    return (waits ? undefined : readyInput(receiver)) ?? passOver(receiver, waits);
  }
}

function deepest(collections: Arguments, least: number): number {
  let depth = least;
  for (const collection of collections) depth = Math.max(depth, depthOf(collection));
  return depth;
}

function paced(input: Input, pace: Pace): Input {
  if (pace === Pace.Now) return input;
  const pass = passOf(input);
  pass.isDeferred = true;
  return pass;
}

function accompanied(block: Block, companion: Companion, getsTwo: boolean): Block {
  return getsTwo
    ? (...pair) => block(pair, companion.next())
    : (element) => block(element, companion.next());
}

export function toSource(runtime: Runtime, source: unknown): unknown {
  return callOf(source)?.runtime.waits === runtime.waits ? source : runtime.wrap(source);
}
