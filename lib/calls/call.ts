import { FORWARDED, refusingGenerators, Role } from "../methods/shared/arguments.js";
import {
  type Arguments,
  BlockGives,
  type CallView,
  type Method,
  nothing,
  type Size,
  sizeOf,
  variant,
} from "../methods/shared/method.js";
import { type Input, type Pass, passOf } from "../pass/pass.js";
import { ArrayWrapper, SOURCE } from "../pass/source.js";
import { checkArity, refuseAsync } from "../values/conversion.js";
import type { Block } from "../values/guards.js";
import {
  innerCallOf,
  isEndlessReceiver,
  ownInput,
  passOver,
  readyInput,
  refuseEndless,
} from "./inputs.js";
import { behaviourOf } from "./kinds/index.js";
import {
  callOf,
  depthAbove,
  depthOf,
  Driver,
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

/**
 * A method, its receiver and its arguments. Run with a block, it is an ordinary call; kept for
 * later, it is all there is to an enumerator.
 */
export class Call<Described extends Method = Method> implements CallView {
  readonly runtime: Runtime;
  readonly name: string;
  readonly method: Described;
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

  constructor(
    runtime: Runtime,
    name: string,
    method: Described,
    receiver: unknown,
    args: Arguments,
  ) {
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
      this.yieldsTwo = method.yieldsTwo || (inner?.yieldsTwo === true && this.relaysTo() === inner);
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
    const { isSelfContained, handsBlockOn } = behaviourOf(method);
    if (isSelfContained) {
      // Ruby's derived enumerators drop the arguments, and a chain would hand them to each part.
      if (isSources) checkArity("each", more.length, 0, 0);
      return this;
    }
    const isEach = handsBlockOn && !method.yieldsTwo;
    const widened = variant<Method>(method, {
      size: nothing,
      takes: isEach ? FORWARDED : method.takes,
    });
    const all = [...args, ...(isSources ? more.map((source) => toSource(runtime, source)) : more)];
    return new Call(runtime, name, widened, receiver, all).keep();
  }

  /** The call that gets the block in the end: this one, unless it relays. */
  target(): Call {
    return this.relaysTo()?.target() ?? this;
  }

  /** Runs the method with a block. Gives what `result` takes, or for a driver that waits, perhaps a DeferredFold. */
  outcome(given: Block | undefined, driver: Driver): unknown {
    const { name, method, args } = this;
    checkArguments(name, method, args);
    const block = given && method.takes.role === Role.Sources ? refusingGenerators(given) : given;
    return behaviourOf(method).outcome(this, block, driver);
  }

  /** A pass whose stages so far give what the method yields. A chain becomes one flat list of stages. */
  elements(): Pass {
    checkArguments(this.name, this.method, this.args);
    return behaviourOf(this.method).elements(this);
  }

  /** What the method returns, given the value of its fold, or what its source returned. */
  result(outcome: unknown): unknown {
    const { method } = this;
    return method.result ? method.result(this, outcome) : behaviourOf(method).result(this, outcome);
  }

  sizeOf(collection: unknown): Size {
    if (collection instanceof ArrayWrapper) return collection[SOURCE].length;
    const call = callOf(collection);
    return call ? call.method.size(call) : sizeOf(collection);
  }

  finite(pass: Pass): Pass {
    return refuseEndless(pass, this.name, this.receiver, this.inner);
  }

  /** The receiver's elements. */
  input(): Input {
    const { inner, receiver, args } = this;
    const { isAsync } = this.runtime;
    if (inner !== undefined) return inner.elements();
    if (args.length > 0 && this.forwards()) return passOver(receiver, isAsync, args);
    if (this.method.isOwn) return ownInput(receiver);
    return (isAsync ? undefined : readyInput(receiver)) ?? passOver(receiver, isAsync);
  }

  /** The same for a method to add its stages to. Behind those, the block's answers no longer reach the source. */
  sourcePass(): Pass {
    const pass = this.inner === undefined ? passOf(this.input()) : this.inner.elements();
    pass.takesAnswers = false;
    return pass;
  }

  /** An input whose fold waits for the driver, unless that runs it at once. */
  forDriver(input: Input, driver: Driver): Input {
    if (driver === Driver.Sync) return input;
    const pass = passOf(input);
    pass.isDeferred = true;
    return pass;
  }

  private forwards(): boolean {
    return this.method.takes.role === Role.Forwarded;
  }

  private relaysTo(): Call | undefined {
    return behaviourOf(this.method).handsBlockOn && this.inner;
  }
}

function deepest(collections: Arguments, least: number): number {
  let depth = least;
  for (const collection of collections) depth = Math.max(depth, depthOf(collection));
  return depth;
}

export function toSource(runtime: Runtime, source: unknown): unknown {
  return callOf(source)?.runtime.isAsync === runtime.isAsync ? source : runtime.wrap(source);
}

export function isCall(value: unknown): value is Call {
  return value instanceof Call;
}
