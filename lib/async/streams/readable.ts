import { spentError } from "../../calls/spent.js";
import { isTypedArray, propertyOf } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { ignore } from "../promises.js";
import type { Stream } from "./stream.js";

export interface Emitter {
  on(event: string, listener: (value: unknown) => void): unknown;
  off(event: string, listener: (value: unknown) => void): unknown;
  listenerCount(event: string): number;
  [Symbol.asyncIterator](): AsyncIterator<unknown>;
}

export interface Readable extends Emitter {
  readonly readableFlowing?: boolean | null;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  pause(): unknown;
  resume(): unknown;
  destroy?(): unknown;
}

/** To destroy a server's request would reset the connection that its response is to go out on. */
export function isServerRequest(stream: object): boolean {
  return typeof propertyOf(stream, "method") === "string" && "socket" in stream;
}

/** How much a released stream may let by and still be read whole. An object counts as a kilobyte. */
const MOST_KEPT = 2 ** 20;

/** Keeps a Node stream's chunks for a pass that has not reached it yet. */
class Keeper {
  /** What has gone by since the stream was released; nil, once that is too much. */
  chunks: unknown[] | undefined = [];
  private size = 0;
  private isHeld = false;
  private isListening = false;
  private wantsToFlow = false;
  private readonly stream: Readable;

  constructor(stream: Readable) {
    this.stream = stream;
    stream.on("resume", this.onResume);
  }

  /** A flowing stream drops what nobody takes. A "readable" listener stops it, whoever else listens. */
  hold(): void {
    if (this.isHeld) return;
    this.isHeld = true;
    if (this.stream.readableFlowing) this.stop();
  }

  release(): void {
    if (!this.isHeld) return;
    this.isHeld = false;
    if (!this.wantsToFlow) return;
    this.wantsToFlow = false;
    this.listen();
    this.stream.off("readable", this.block);
  }

  /** From here on the stream's own iterator is in charge. */
  leave(): void {
    this.stream.off("resume", this.onResume);
    if (!this.isListening) return;
    this.stream.on("readable", this.block);
    this.stream.off("data", this.keep);
  }

  private stop(): void {
    if (!this.wantsToFlow) this.stream.on("readable", this.block);
    this.wantsToFlow = true;
  }

  private listen(): void {
    if (!this.isListening) this.stream.on("data", this.keep);
    this.isListening = true;
  }

  // Besides its owner, Node sets a child's output flowing when the child exits.
  private readonly onResume = (): void => {
    if (!this.isHeld) this.listen();
    else if (this.isListening || this.stream.listenerCount("data") === 0) this.stop();
  };

  private readonly block = (): void => undefined;

  private readonly keep = (chunk: unknown): void => {
    this.size += typeof chunk === "string" || isTypedArray(chunk) ? chunk.length : 1024;
    if (this.size > MOST_KEPT) this.chunks = undefined;
    this.chunks?.push(chunk);
  };
}

export function readableStream(stream: Readable): Stream {
  // An "error" event with no listener ends the process. The iterator finds the error when it starts.
  stream.on("error", ignore);
  const wasReadOut = stream.readableEnded === true && stream.readableDidRead === true;
  const keeper = new Keeper(stream);
  keeper.hold();
  let iterator: AsyncIterator<unknown> | undefined;
  let isPulling = false;

  const close = (): unknown => {
    // The iterator's own `return` does nothing before the first `next`, and waits behind a pending one.
    if (isPulling || (!iterator && !isServerRequest(stream))) stream.destroy?.();
    return iterator?.return?.();
  };
  const next = async (): Promise<IteratorResult<unknown>> => {
    if (keeper.chunks?.length) return { value: keeper.chunks.shift(), done: false };
    isPulling = true;
    try {
      iterator ??= stream[Symbol.asyncIterator]();
      return await iterator.next();
    } finally {
      isPulling = false;
    }
  };
  return {
    close,
    hold: () => keeper.hold(),
    release: () => keeper.release(),
    open() {
      if (wasReadOut) throw spentError(stream);
      keeper.leave();
      if (keeper.chunks) return { next, return: close };
      throw new Error(
        `${brief(stream)} has lost data: it was left to run after a pass that did not reach it`,
      );
    },
  };
}
