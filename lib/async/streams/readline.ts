import { propertyOf } from "../../values/guards.js";
import { brief } from "../../values/inspect.js";
import { ignore } from "../promises.js";
import { closed } from "./closing.js";
import { type Emitter, isServerRequest, type Readable } from "./readable.js";
import type { Stream } from "./stream.js";

export interface Readline extends Emitter {
  readonly input: Readable & {
    fd?: number;
    isTTY?: boolean;
    writable?: boolean;
    autoClose?: boolean;
  };
  readonly closed?: boolean;
  resume(): unknown;
  close(): void;
}

/** Closing an interface leaves its input open. These may have another use yet; any other would leak. */
function isShared(input: Readline["input"]): boolean {
  const isConnection = input.writable === true && ("remoteAddress" in input || "session" in input);
  const isTerminal = input.fd === 0 || input.isTTY === true;
  return isConnection || isTerminal || isServerRequest(input) || input.autoClose === false;
}

/** Node's iterator queues this many lines, and then pauses the input. */
const QUEUED_LINES = 1024;

/** Node keeps one queue of lines for an interface, however often it is wrapped. */
const streams = new WeakMap<Readline, Stream>();

export function readlineStream(lines: Readline): Stream {
  const stream = streams.get(lines) ?? takeCharge(lines);
  streams.set(lines, stream);
  stream.hold?.();
  return stream;
}

function takeCharge(lines: Readline): Stream {
  const { input } = lines;
  const listeners = lines.listenerCount("line");
  const iterator = lines[Symbol.asyncIterator]();
  const isQueueNew = lines.listenerCount("line") > listeners;
  let failure: Error | undefined;
  const fail = (reason: string): void => {
    failure ??= new Error(`${brief(lines)} has lost lines: ${reason}`);
    void iterator.return?.();
  };
  // In both cases Node's iterator would wait for ever.
  if (lines.closed && isQueueNew) {
    fail("it was closed before fromAsync got it, which has to be in the tick that creates it");
  }
  const onInputClosed = (): void => {
    if (!lines.closed && !input.readableEnded) fail("its input was destroyed");
  };
  input.on("close", onInputClosed);
  if (propertyOf(input, "closed") === true) onInputClosed();
  input.on("error", ignore);
  lines.on("error", ignore);

  // Once released, a full queue must not stall the owner's own listeners.
  let queued = 0;
  let isReleased = false;
  const giveWay = (): void => {
    if (!isReleased || queued <= QUEUED_LINES || lines.listenerCount("line") <= 2) return;
    lines.off("line", countLine);
    fail("it was left to run after a pass that did not reach it");
    if (!lines.closed) lines.resume();
  };
  const countLine = (): void => {
    queued++;
    giveWay();
  };
  lines.on("line", countLine);

  const close = async (): Promise<void> => {
    lines.off("line", countLine);
    lines.close();
    if (!isShared(input)) input.destroy?.();
    await iterator.return?.();
    await closed(input);
  };
  const next = async (): Promise<IteratorResult<unknown>> => {
    try {
      const pulled = await iterator.next();
      if (pulled.done && failure) throw failure;
      if (pulled.done) await closed(input);
      return pulled;
    } catch (error) {
      await close();
      throw error;
    }
  };
  return {
    close,
    hold() {
      isReleased = false;
    },
    release() {
      isReleased = true;
      giveWay();
    },
    open() {
      lines.off("line", countLine);
      return { next, return: close };
    },
  };
}
