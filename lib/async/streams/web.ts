import { ignore } from "../promises.js";
import type { Stream } from "./stream.js";

export interface WebStream {
  readonly locked: boolean;
  cancel(): Promise<void>;
  getReader(): {
    read(): Promise<IteratorResult<unknown>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Through a reader, whose `cancel` ends a pending read. The stream's own iterator would wait for it. */
export function webStream(stream: WebStream): Stream {
  let reader: ReturnType<WebStream["getReader"]> | undefined;
  const release = (): void => {
    reader?.releaseLock();
    reader = undefined;
  };
  return {
    // Cancelling a stream that has failed only repeats its error.
    close: () =>
      reader ? reader.cancel().finally(release) : stream.locked || stream.cancel().catch(ignore),
    open() {
      const opened = stream.getReader();
      reader = opened;
      const next = async (): Promise<IteratorResult<unknown>> => {
        let pulled: IteratorResult<unknown> | undefined;
        try {
          pulled = await opened.read();
          return pulled;
        } finally {
          if (pulled?.done !== false) release();
        }
      };
      return { next, return: () => reader?.cancel().finally(release) };
    },
  };
}
