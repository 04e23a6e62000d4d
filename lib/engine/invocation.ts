import { type AnyIterator, iteratorOf, Pass, Pause } from "../algorithms/driver.js";
import { type Call, type Method, type Size, sizeOf } from "../algorithms/method.js";
import { mapping, type Source, Step } from "../algorithms/step.js";
import { checkArity } from "../values/conversion.js";
import { brief } from "../values/inspect.js";
import type { Block } from "../values/kinds.js";
import { openMethod, takesNothing } from "./hosts.js";
import {
  type Collection,
  depthAbove,
  ELEMENTS,
  invocationOf,
  isEndless,
  type Runtime,
} from "./protocol.js";

const NO_ARGUMENTS: readonly unknown[] = [];

/**
 * A method, its receiver and its arguments. Run with a block, it is an ordinary call; kept for
 * later, it is all there is to an enumerator.
 */
export class Invocation implements Call {
  readonly runtime: Runtime;
  readonly name: string;
  readonly method: Method;
  readonly receiver: unknown;
  readonly args: readonly unknown[];
  /** The receiver's own invocation, where the receiver is an enumerator. */
  readonly inner: Invocation | undefined;
  block: Block | undefined = undefined;
  enumerator: unknown = undefined;
  isLazy = false;
  isEndless = false;
  yieldsTwo = false;
  depth = 0;

  constructor(
    runtime: Runtime,
    name: string,
    method: Method,
    receiver: unknown,
    args: readonly unknown[],
  ) {
    this.runtime = runtime;
    this.name = name;
    this.method = method;
    this.receiver = receiver;
    this.args = args;
    this.inner = invocationOf(receiver);
  }

  sizeOf(collection: unknown): Size {
    const invocation = invocationOf(collection);
    return invocation ? invocation.method.size?.(invocation) : sizeOf(collection);
  }

  /** Works out what the invocation inherits from its receiver, as it becomes an enumerator's. */
  keep(): this {
    const { method, inner } = this;
    this.isLazy = method.isLazy ? method.isLazy(this) : inner?.isLazy === true;
    this.isEndless = method.isEndless
      ? method.isEndless(this)
      : !method.fold && isEndless(this.receiver);
    this.yieldsTwo =
      !this.block && (method.yieldsTwo ?? (!!method.relay && inner?.yieldsTwo === true));
    this.depth = depthAbove(this.receiver, method.takesSources ? this.args : NO_ARGUMENTS);
    return this;
  }

  checkArity(): void {
    const { arity } = this.method;
    checkArity(this.name, this.args.length, arity ? arity[0] : 0, arity ? arity[1] : 0);
  }

  /** The pass that runs the method with a block. */
  each(block: Block | undefined, isPausing = false): Pass {
    this.checkArity();
    const { method } = this;
    if (!method.fold) return this.#yieldingTo(block as Block, isPausing);
    if (isPausing && method.compares) {
      throw new TypeError(
        `${this.name} cannot pause in its comparator: give its enumerator a block`,
      );
    }
    const pass = this.#input();
    // Whoever pauses a method may stop asking before the end.
    if (!isPausing && (method.exhausts?.(block) ?? true)) this.#refuseEndless(pass);
    return pass.through(method.fold(block, this));
  }

  /** Runs the method, pausing at each value that it yields. The argument of `next` is the block's answer. */
  iterator(): AnyIterator & Source {
    const block: Block = this.yieldsTwo
      ? (...pair) => new Pause(pair)
      : (value) => new Pause(value);
    const pass = this.each(block, true);
    const isBare = pass.listens && !pass.result && !this.yieldsTwo && !this.runtime.waits;
    if (!isBare) return this.runtime.iterate(pass);
    // A user's generator already does all of that.
    return iteratorOf(pass.open(), false) as AnyIterator & Source;
  }

  /** A pass whose steps so far give what the method yields. A chain becomes one flat list of steps. */
  elements(): Pass {
    const chain: Invocation[] = [this];
    while (chain[chain.length - 1].#buildsOnInner()) {
      chain.push(chain[chain.length - 1].inner as Invocation);
    }
    const pass = chain[chain.length - 1].#origin();
    for (let at = chain.length - 1; at >= 0; at--) {
      const link = chain[at];
      const { stream, exhausts } = link.method;
      link.checkArity();
      if (!stream) continue;
      if (exhausts?.(undefined)) link.#refuseEndless(pass);
      pass.through(stream(link));
    }
    return pass;
  }

  #buildsOnInner(): boolean {
    return !!this.inner && !!this.method.stream && !(this.method.forwards && this.args.length > 0);
  }

  #origin(): Pass {
    const { fold, open } = this.method;
    if (fold) return new Pass(() => this.iterator());
    return open ? new Pass(() => open(this), true) : this.#input();
  }

  #input(): Pass {
    const receiver = this.receiver as Collection | undefined;
    const args = this.method.forwards ? this.args : NO_ARGUMENTS;
    if (args.length > 0 && (receiver?.[ELEMENTS] || takesNothing(receiver))) {
      checkArity("each", args.length, 0, 0);
    }
    return (
      receiver?.[ELEMENTS]?.() ??
      new Pass(() => openMethod(receiver, "each", args, this.runtime.waits), true)
    );
  }

  #yieldingTo(block: Block, isPausing: boolean): Pass {
    const { method, inner } = this;
    const relayed = method.relay?.(block, this);
    let pass: Pass;
    if (relayed && inner && this.#buildsOnInner()) {
      const packs = inner.yieldsTwo && method.yieldsTwo;
      pass = inner.each(packs ? (...pair) => relayed(pair) : relayed, isPausing);
    } else {
      const spreads = !relayed && method.yieldsTwo && !this.block;
      const visit: Block = spreads ? (pair) => block(...(pair as unknown[])) : (relayed ?? block);
      const result = (): unknown => (method.derives ? undefined : this.receiver);
      pass = relayed ? this.#input() : this.elements();
      pass.listens = pass.isGenerator && !!(relayed ?? method.open);
      // Only `each` itself gives the generator's return value.
      if (method.yieldsTwo) pass.result = result;
      pass.through([mapping(visit, result)]);
    }
    if (method.result) pass.result = () => method.result?.(this);
    return pass;
  }

  // The refusal waits for one element, because an empty `cycle()` does end.
  #refuseEndless(pass: Pass): void {
    if (!isEndless(this.receiver)) return;
    const refuse = (): never => {
      throw new RangeError(
        `${this.name} would never finish on the endless ${brief(this.receiver)}: use lazy() with first(n) or takeWhile`,
      );
    };
    pass.through([new Step(undefined, refuse)]);
  }
}
