import { spentError } from "../../calls/spent.js";
import { isTypedArray, propertyOf } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { ignore } from "../promises.js";
import { closed } from "./closing.js";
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
  readonly destroyed?: boolean;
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

/** What has gone by while nobody held a stream. */
interface Kept {
  /** Nil, once that is too much. */
  chunks: unknown[] | undefined;
  size: number;
}

/** Keeps a Node stream's chunks for the passes that have not reached it yet. A stream has only one. */
class Keeper {
  /** A wrapper gets what has gone by since it was made. */
  private kept: Kept[] = [];
  private readonly holders = new Set<unknown>();
  private isListening = false;
  private wantsToFlow = false;
  private readonly stream: Readable;

  constructor(stream: Readable) {
    this.stream = stream;
    // An "error" event with no listener ends the process. The iterator finds the error when it starts.
    stream.on("error", ignore);
    stream.on("resume", this.onResume);
  }

  private get isHeld(): boolean {
    return this.holders.size > 0;
  }

  keepFromNow(): Kept {
    this.kept = this.kept.filter(({ chunks }) => chunks);
    if (this.kept.at(-1)?.chunks?.length !== 0) this.kept.push({ chunks: [], size: 0 });
    return this.kept[this.kept.length - 1];
  }

  /** A flowing stream drops what nobody takes. A "readable" listener stops it, whoever else listens. */
  hold(holder: unknown): void {
    if (!this.isHeld && this.stream.readableFlowing) this.stop();
    this.holders.add(holder);
  }

  release(holder: unknown): void {
    this.holders.delete(holder);
    if (this.isHeld || !this.wantsToFlow) return;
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
    for (const kept of this.kept) {
      kept.size += typeof chunk === "string" || isTypedArray(chunk) ? chunk.length : 1024;
      if (kept.size > MOST_KEPT) kept.chunks = undefined;
      kept.chunks?.push(chunk);
    }
  };
}

const keepers = new WeakMap<Readable, Keeper>();

export function readableStream(stream: Readable): Stream {
  const wasReadOut = stream.readableEnded === true && stream.readableDidRead === true;
  const keeper = keepers.get(stream) ?? new Keeper(stream);
  keepers.set(stream, keeper);
  const kept = keeper.keepFromNow();
  const holder = Symbol();
  keeper.hold(holder);
  let iterator: AsyncIterator<unknown> | undefined;
  let isPulling = false;

  const close = async (): Promise<void> => {
    // The iterator's own `return` does nothing before the first `next`, and waits behind a pending one.
    if (isPulling || (!iterator && !isServerRequest(stream))) stream.destroy?.();
    await iterator?.return?.();
    await closed(stream);
  };
  const next = async (): Promise<IteratorResult<unknown>> => {
    if (kept.chunks?.length) return { value: kept.chunks.shift(), done: false };
    isPulling = true;
    let pulled: IteratorResult<unknown> | undefined;
    try {
      iterator ??= stream[Symbol.asyncIterator]();
      pulled = await iterator.next();
      return pulled;
    } finally {
      isPulling = false;
      if (pulled?.done !== false) await closed(stream);
    }
  };
  return {
    close,
    hold: () => keeper.hold(holder),
    release: () => keeper.release(holder),
    open() {
      if (wasReadOut) throw spentError(stream);
      keeper.leave();
      if (kept.chunks) return { next, return: close };
      throw new Error(
        `${brief(stream)} has lost data: it was left to run after a pass that did not reach it`,
      );
    },
  };
}
