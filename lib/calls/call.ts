import { FORWARDED, refusingGenerators, Role } from "../methods/shared/arguments.js";
import {
  type Arguments,
  BlockGives,
  type CallView,
  type Method,
  MethodKind,
  nothing,
  type Size,
  sizeOf,
  variant,
} from "../methods/shared/method.js";
import { type Input, Pass, passOf } from "../pass/pass.js";
import { pairing, type SecondValue } from "../pass/second-value.js";
import { yieldEach } from "../pass/visit.js";
import { checkArity, refuseAsync } from "../values/conversion.js";
import type { Block } from "../values/guards.js";
import { traced } from "../values/trace.js";
import { refuseTooLong } from "./counting.js";
import {
  innerCallOf,
  isEndlessReceiver,
  ownInput,
  passOver,
  readyInput,
  refuseEndless,
} from "./inputs.js";
import {
  callOf,
  depthAbove,
  depthOf,
  hasStandardEach,
  ReceiverKind,
  receiverKindOf,
  type Runtime,
} from "./protocol.js";

export function checkArguments(name: string, { takes }: Method, args: Arguments): void {
  checkArity(name, args.length, takes.least, takes.most);
}

/** Refuses an async function where a synchronous method would take its promise for the answer. */
export function checkBlocks(name: string, method: Method, args: Arguments, block?: Block): void {
  if (method.answer !== BlockGives.Value) refuseAsync(block, name);
  if (method.takes.role === Role.Pattern) refuseAsync(args[0], name);
}

/** How a call is run: at once, by a driver that awaits, or by one that pauses in the block. */
export const enum Driver {
  Sync,
  Async,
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
  private readonly receiverKind: ReceiverKind;

  constructor(runtime: Runtime, name: string, method: Method, receiver: unknown, args: Arguments) {
    const receiverKind = receiverKindOf(receiver);
    this.runtime = runtime;
    this.name = name;
    this.method = method;
    this.receiver = receiver;
    this.args = args;
    this.receiverKind = receiverKind;
    const below = innerCallOf(receiver, receiverKind);
    this.inner = args.length > 0 && this.forwards() ? below?.appending(args) : below;
  }

  /** Works out the rest of what an enumerator knows, as the call becomes one's. */
  keep(block?: Block): this {
    const { method, inner } = this;
    let depth = 0;
    if (inner !== undefined) {
      depth = inner.depth;
      this.isLazy = inner.isLazy;
    } else if (this.receiverKind !== ReceiverKind.ArrayWrapper) {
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
        method.yieldsTwo || (inner?.yieldsTwo === true && method.kind === MethodKind.Relay);
    }
    this.depth = depthAbove(depth);
    return this;
  }

  isEndless(): boolean {
    return this.method.isEndless === undefined
      ? isEndlessReceiver(this.receiver, this.inner)
      : this.method.isEndless(this);
  }

  /** The call as `each(...more)` on its enumerator would make it. */
  appending(more: Arguments): Call {
    const { runtime, name, method, receiver, args } = this;
    if (more.length === 0) return this;
    const isSources = method.takes.role === Role.Sources;
    if (method.kind === MethodKind.Derivation) {
      // Ruby's derived enumerators drop the arguments, and a chain would hand them to each part.
      if (isSources) checkArity("each", more.length, 0, 0);
      return this;
    }
    const isEach = method.kind === MethodKind.Relay && !method.yieldsTwo;
    const widened = variant(method, { size: nothing, takes: isEach ? FORWARDED : method.takes });
    const all = [...args, ...(isSources ? more.map((source) => toSource(runtime, source)) : more)];
    return new Call(runtime, name, widened, receiver, all).keep();
  }

  /** The call that gets the block in the end: this one, unless it relays. */
  target(): Call {
    return this.inner && this.method.kind === MethodKind.Relay ? this.inner.target() : this;
  }

  /** Runs the method with a block. Gives what `result` takes, or for a driver that waits, perhaps a DeferredFold. */
  outcome(given: Block | undefined, driver: Driver): unknown {
    const { name, method, args, inner } = this;
    checkArguments(name, method, args);
    const block = given && method.takes.role === Role.Sources ? refusingGenerators(given) : given;
    const visit = block as Block;
    if (method.kind === MethodKind.Query) {
      if (driver === Driver.Pausing && method.answer === BlockGives.Comparison) {
        throw traced(
          new TypeError(`${name} cannot pause in its comparator: give its enumerator a block`),
        );
      }
      const input = inputFor(this.input(), driver);
      if (input instanceof Pass) {
        input.takesAnswers = false;
        refuseTooLong(method, this.receiver, args, block);
        // Whoever pauses a method may stop asking before the end.
        if (driver !== Driver.Pausing && method.needsEnd(block)) this.finite(input);
      }
      return method.make(input, block, args, this.receiver, this.runtime);
    }
    if (method.kind !== MethodKind.Relay) {
      const spread: Block = this.yieldsTwo ? (pair) => visit(...(pair as unknown[])) : visit;
      return yieldEach(inputFor(this.elements(), driver), spread);
    }
    const secondValue = method.make(args);
    if (!inner) return yieldEach(inputFor(this.input(), driver), visit, secondValue);
    return inner.outcome(
      secondValue ? withSecondValue(visit, secondValue, inner.yieldsTwo) : visit,
      driver,
    );
  }

  /** A pass whose stages so far give what the method yields. A chain becomes one flat list of stages. */
  elements(): Pass {
    const { name, method, args } = this;
    checkArguments(name, method, args);
    if (method.kind === MethodKind.Query) return new Pass(this, this.runtime.iterate, true);
    if (method.kind === MethodKind.Origin) return new Pass(this, method.make, true);
    const pass = this.inner === undefined ? passOf(this.input()) : this.inner.elements();
    if (method.kind === MethodKind.Relay) {
      const secondValue = method.make(args);
      return secondValue ? pass.through(pairing(secondValue)) : pass;
    }
    pass.takesAnswers = false;
    return method.make(pass, this);
  }

  /** What the method returns, given the value of its fold, or what its source returned. */
  result(outcome: unknown): unknown {
    const { method, inner, receiver } = this;
    if (method.result) return method.result(this, outcome);
    if (method.kind === MethodKind.Query || method.kind === MethodKind.Origin) return outcome;
    if (inner && method.kind === MethodKind.Relay) return inner.result(outcome);
    if (method.kind === MethodKind.Derivation) return undefined;
    const isHostsEach =
      method.kind === MethodKind.Relay &&
      !method.yieldsTwo &&
      !method.isOwn &&
      this.receiverKind === ReceiverKind.Host &&
      !hasStandardEach(receiver);
    return isHostsEach ? outcome : receiver;
  }

  sizeOf(collection: unknown): Size {
    const call = callOf(collection);
    return call ? call.method.size(call) : sizeOf(collection);
  }

  finite(pass: Pass): Pass {
    return refuseEndless(pass, this.name, this.receiver, this.inner);
  }

  private forwards(): boolean {
    return this.method.takes.role === Role.Forwarded;
  }

  private input(): Input {
    const { inner, receiver, args } = this;
    const { isAsync } = this.runtime;
    if (inner !== undefined) return inner.elements();
    if (args.length > 0 && this.forwards()) return passOver(receiver, isAsync, args);
    if (isAsync) return this.method.isOwn ? ownInput(receiver) : passOver(receiver, true);
    const isOwn = this.method.isOwn && this.receiverKind !== ReceiverKind.ArrayWrapper;
    return isOwn ? ownInput(receiver) : (readyInput(receiver) ?? passOver(receiver, false));
  }
}

function deepest(collections: Arguments, least: number): number {
  let depth = least;
  for (const collection of collections) depth = Math.max(depth, depthOf(collection));
  return depth;
}

function inputFor(input: Input, driver: Driver): Input {
  if (driver === Driver.Sync) return input;
  const pass = passOf(input);
  pass.isDeferred = true;
  return pass;
}

function withSecondValue(block: Block, secondValue: SecondValue, getsTwo: boolean): Block {
  return getsTwo
    ? (...pair) => block(pair, secondValue.next())
    : (element) => block(element, secondValue.next());
}

export function toSource(runtime: Runtime, source: unknown): unknown {
  return callOf(source)?.runtime.isAsync === runtime.isAsync ? source : runtime.wrap(source);
}
