import type { Call } from "../calls/call.js";
import type { Driver } from "../calls/protocol.js";
import { DeferredFold } from "../pass/deferred-fold.js";
import type { Pass } from "../pass/pass.js";
import type { AnyIterable } from "../pass/source.js";
import { Action, type Stage } from "../pass/stage.js";
import { type Block, isPending, isTruthy, respondsTo } from "../values/guards.js";
import { END, SKIP } from "../values/markers.js";
import { NESTED } from "./disposal.js";
import { allOf, guardPromises, ignore, started } from "./promises.js";
import { streamOf } from "./streams/recognize.js";
import type { MaybeAsyncIterator } from "./streams/stream.js";

function iteratorOf(source: AnyIterable): MaybeAsyncIterator {
  if (respondsTo(source, NESTED)) return source[NESTED]() as MaybeAsyncIterator;
  const stream = streamOf(source);
  if (stream) return stream.open();
  guardPromises(source);
  return respondsTo(source, Symbol.asyncIterator)
    ? (source as AsyncIterable<unknown>)[Symbol.asyncIterator]()
    : (source as Iterable<unknown>)[Symbol.iterator]();
}

/** An open source. An iterator that ends or throws has closed itself; any other is closed once. */
export class OpenSource {
  isOpen = true;
  // Functions, which a store leaves alone: a generator does not work behind its proxy.
  readonly next: (answer?: unknown) => ReturnType<MaybeAsyncIterator["next"]>;
  private readonly close: () => unknown;
  private closing: Promise<unknown> | undefined;

  constructor(source: AnyIterable) {
    const iterator = iteratorOf(source);
    this.next = (...answer) => iterator.next(...answer);
    this.close = () => iterator.return?.();
  }

  async pull(): Promise<unknown> {
    if (!this.isOpen) return END;
    const next = await this.next();
    this.isOpen &&= !next.done;
    return next.done ? END : next.value;
  }

  /** A second call waits for the same closing as the first. */
  return(): unknown {
    if (this.isOpen) {
      this.isOpen = false;
      this.closing = started(this.close);
    }
    return this.closing;
  }
}

/** A source that is being read, and the position of the first stage that its elements go to. */
interface Reading {
  readonly source: OpenSource;
  readonly start: number;
}

/** What ends a run that was aborted, wherever it next looks up from its waiting. */
class Aborted extends Error {}

/** Drives one pass, awaiting each element and each answer. */
export class AsyncDriver {
  isAborted = false;
  private pass: Pass | undefined;
  private readonly stages: Stage[] = [];
  /** The stages before this position want no more elements. */
  private firstActive = 0;
  /** The sources that are being read, outermost first. */
  private readonly readings: Reading[] = [];
  private closing: Promise<void> | undefined;

  /** Gives the result in an array, since it may be a thenable that is not to be awaited. */
  async through(call: Call, block: Block | undefined, driver: Driver): Promise<[unknown]> {
    const plan = call.outcome(block, driver);
    const outcome = plan instanceof DeferredFold ? await this.follow(plan) : [plan];
    return [call.result(outcome[0])];
  }

  private async follow({ pass, last, value }: DeferredFold): Promise<[unknown]> {
    const { stages } = this;
    this.pass = pass.through(last);
    for (let stage = pass.first; stage; stage = stage.next) stages.push(stage);
    let returned: unknown;
    try {
      returned = await this.pump(pass.open(), 0, pass.takesAnswers);
      for (let at = 0; at < stages.length; at++) {
        const { flush, state } = stages[at];
        // After a stop, `pump` reads nothing of what is flushed.
        if (flush) await this.pump(flush(state as never), at + 1, false);
      }
    } catch (error) {
      // As with `for await`, the earlier error is the one seen.
      await this.close().catch(ignore);
      throw error;
    }
    await this.close();
    if (this.isAborted) throw new Aborted();
    return [pass.takesAnswers ? returned : value()];
  }

  /** Stops the run where it is, and closes its sources without waiting for their next element. */
  abort(): Promise<void> {
    this.isAborted = true;
    this.firstActive = Infinity;
    return this.close();
  }

  private close(): Promise<void> {
    return (this.closing ??= this.closeInOrder());
  }

  /** Closes every source even if one throws, the innermost first, as nested loops would. */
  private async closeInOrder(): Promise<void> {
    const closings: Promise<unknown>[] = [];
    for (const { source, start } of this.readings.splice(0).reverse()) {
      const closing = started(() => source.return());
      closings.push(closing, ...this.closePartners(start));
      await closing.catch(ignore);
    }
    await allOf([...closings, ...this.closePartners(0)]);
  }

  /**
   * Starts to close what the stages from `start` up to `end` read beside the source. They close with it,
   * because one branch of a `tee()` waits for the other.
   */
  private closePartners(start: number, end?: number): Promise<unknown>[] {
    const partners = this.stages
      .slice(start, end)
      .flatMap((stage) => this.pass?.partners?.get(stage) ?? []);
    return partners.map((partner) => started(() => partner.return?.()));
  }

  /** The position of the first stage that a flush may yet send elements to. */
  private firstFlushed(): number | undefined {
    const at = this.stages.findIndex(({ flush }, at) => flush && at + 1 >= this.firstActive);
    return at < 0 ? undefined : at + 1;
  }

  /** Sends each element of a source through the stages from `start` on. Gives what the source returns. */
  private async pump(source: AnyIterable, start: number, takesAnswers: boolean): Promise<unknown> {
    if (this.isAborted) return undefined;
    const { stages } = this;
    const reading = new OpenSource(source);

    let answer: unknown;
    this.readings.push({ source: reading, start });
    while (this.firstActive <= start) {
      let next: IteratorResult<unknown, unknown>;
      try {
        const pulled = takesAnswers ? reading.next(answer) : reading.next();
        next = isPending(pulled) ? await pulled : pulled;
      } catch (error) {
        reading.isOpen = false;
        throw error;
      }
      if (next.done) {
        this.readings.pop();
        return next.value;
      }
      // As `for await` does with a synchronous source.
      let value = isPending(next.value) ? await next.value : next.value;
      for (let at = start; at < stages.length && value !== SKIP && !this.isAborted; at++) {
        const stage = stages[at];
        const { ask, action } = stage;
        answer = ask === undefined ? value : ask(value);
        if (ask !== undefined && isPending(answer)) answer = await answer;
        if (this.isAborted) break;
        if (action === Action.Map) value = answer;
        else if (action === Action.Select) value = isTruthy(answer) ? value : SKIP;
        else value = stage.take(value, answer, stage as never);
        if (stage.isDone) this.firstActive = Math.max(this.firstActive, at + 1);
        if (action === Action.Expand) {
          await this.pump(value as AnyIterable, at + 1, false);
          break;
        }
      }
    }
    if (this.isAborted) return undefined;
    const closing = reading.return();
    // A partner's error comes up again when the pass is closed.
    void this.closePartners(start, this.firstFlushed());
    await closing;
    this.readings.pop();
    return undefined;
  }
}
