import type { Call } from "../calls/call.js";
import { Driver } from "../calls/protocol.js";
import type { Block } from "../values/guards.js";
import { ASYNC_DISPOSE, disposedError, track } from "./disposal.js";
import { AsyncDriver } from "./driver.js";
import { ignore } from "./promises.js";

type Next = IteratorResult<unknown, unknown>;

interface Request {
  readonly answer: unknown;
  readonly resolve: (next: Next) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Runs a call whose block hands each element to a `next`, and then waits for the following one. It is
 * no async generator, whose `return` would wait behind a pending `next`.
 */
export class PassIterator implements AsyncIterableIterator<unknown> {
  private readonly call: Call;
  /** Another pass is reading this one, and must not take an abort for the end. */
  private readonly isNested: boolean;
  private readonly run = new AsyncDriver();
  private readonly requests: Request[] = [];
  private state: "new" | "running" | "over" = "new";
  private resume: ((answer: unknown) => void) | undefined;
  private untrack = ignore;
  /** Why a nested pass is over, until somebody has been told. */
  private failure: [unknown] | undefined;

  constructor(call: Call, isNested = false) {
    this.call = call;
    this.isNested = isNested;
  }

  next(answer?: unknown): Promise<Next> {
    return new Promise((resolve, reject) => {
      this.requests.push({ answer, resolve, reject });
      const resume = this.resume;
      this.resume = undefined;
      if (resume) resume(answer);
      else if (this.state === "new") void this.start();
      else if (this.state === "over") this.end(undefined);
    });
  }

  async return(value?: unknown): Promise<Next> {
    this.end(undefined);
    await this.run.abort();
    return { value, done: true };
  }

  async throw(error: unknown): Promise<never> {
    await this.return().catch(ignore);
    throw error;
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** A promise of the answer, unless the next request is here already. */
  private yield(value: unknown): unknown {
    const requests = this.requests;
    requests.shift()?.resolve({ value, done: false });
    return requests.length > 0
      ? requests[0].answer
      : new Promise((resume) => (this.resume = resume));
  }

  private async start(): Promise<void> {
    const call = this.call;
    this.state = "running";
    this.untrack = track(call, async () => {
      if (this.isNested) this.failure = [disposedError()];
      await this.return();
    });
    const block: Block = call.yieldsTwo
      ? (...pair) => this.yield(pair)
      : (value) => this.yield(value);
    try {
      this.end(...(await this.run.through(call, block, Driver.Pausing)));
    } catch (error) {
      if (this.run.isAborted) return;
      this.failure = [error];
      this.end(undefined);
    }
  }

  private end(result: unknown): void {
    this.state = "over";
    this.resume = undefined;
    this.untrack();
    for (const { resolve, reject } of this.requests.splice(0)) {
      if (this.failure) reject(this.failure[0]);
      else resolve({ value: result, done: true });
      this.failure = result = undefined;
    }
  }
}
