import { listOf } from "../algorithms/results.js";
import type { Stepping } from "../collections/enumerator/signatures.js";
import { each } from "../methods/each.js";
import type { enumeratorMethods } from "../methods/tables.js";
import { StopIteration } from "../values/errors.js";
import { respondsTo } from "../values/guards.js";
import { isUnset, UNSET } from "../values/markers.js";
import { traced } from "../values/trace.js";
import { Call } from "./call.js";
import { behaviourOf } from "./kinds/index.js";
import { CALL, hasStandardEach } from "./protocol.js";

/** The methods that each class of enumerator has to write itself. `prototypes.ts` has the rest. */
export type SteppingBodies = Record<
  Exclude<
    keyof Stepping<unknown, "eager">,
    keyof typeof enumeratorMethods | "inspect" | "size" | "toJSON"
  >,
  unknown
>;

/** Where an enumerator's `next` has got to. The two runtimes differ in how they move it on. */
export abstract class Cursor<Open> {
  /** The element that `peek` has seen, or `UNSET`. */
  lookahead: unknown = UNSET;
  protected open: Open | undefined = undefined;
  /** The same, while nothing is peeked or fed and its elements go through no stage. */
  protected direct: Open | undefined = undefined;
  protected fed: unknown = UNSET;
  /** What the method returned, or `UNSET` until it has. */
  protected result: unknown = UNSET;
  protected readonly call: Call;

  constructor(enumerator: { readonly [CALL]: Call }) {
    this.call = callBehind(enumerator);
  }

  /** An element as the list of values that was yielded. */
  valuesOf(element: unknown): unknown[] {
    return listOf(this.call.yieldsTwo ? (element as unknown[]) : [element]);
  }

  feed(answer: unknown): void {
    if (!isUnset(this.fed)) throw traced(new TypeError("feed value already set: call next first"));
    this.fed = answer;
    this.direct = undefined;
  }

  take(): unknown {
    const element = this.lookahead;
    this.lookahead = UNSET;
    return element;
  }

  /** Goes to the start, or with a result to the end. Gives the pass that was under way, to be closed. */
  reset(result: unknown): Open | undefined {
    const { open } = this;
    this.open = this.direct = undefined;
    this.lookahead = this.fed = UNSET;
    this.result = result;
    return open;
  }

  protected takeFed(): unknown {
    const { fed } = this;
    if (isUnset(fed)) return undefined;
    this.fed = UNSET;
    return fed;
  }

  protected stop(result: unknown): never {
    this.result = result;
    throw new StopIteration(undefined, result);
  }
}

/** The call that gives an enumerator's elements: its own, or that of a subclass's `each`. */
export function callBehind(enumerator: { readonly [CALL]: Call }): Call {
  const call = enumerator[CALL];
  return hasStandardEach(enumerator) ? call : new Call(call.runtime, "each", each, enumerator, []);
}

export function rewindReceiver({ receiver, method }: Call): unknown {
  const isRewound = !behaviourOf(method).isSelfContained && respondsTo(receiver, "rewind");
  return isRewound ? receiver.rewind() : undefined;
}
