import type { Call } from "../calls/call.js";
import { Driver, type Runtime } from "../calls/protocol.js";
import { asyncFlatMap } from "../methods/flat-map.js";
import { enumerableMethods } from "../methods/tables.js";
import type { AnyIterable } from "../pass/source.js";
import type { Block } from "../values/guards.js";
import { disposedError, track } from "./disposal.js";
import { AsyncDriver, OpenSource } from "./driver.js";
import { PassIterator } from "./iterator.js";
import { ignore } from "./promises.js";

function run(call: Call, block: Block | undefined): Promise<unknown> {
  const running = new AsyncDriver();
  let reject: (error: unknown) => void;
  const untrack = track(call, () => {
    // Whoever disposes of a source has often stopped waiting for its passes.
    result.catch(ignore);
    reject(disposedError());
    return running.abort();
  });
  const result = new Promise((resolve, fail) => {
    reject = fail;
    const drive = async (): Promise<unknown> =>
      (await running.through(call, block, Driver.Async))[0];
    drive().finally(untrack).then(resolve, fail);
  });
  return result;
}

/** `index.ts` adds `wrap` and `enumerator`, as `knot.ts` does for the synchronous one. */
export const runtime = {
  isAsync: true,
  methods: { ...enumerableMethods, flatMap: asyncFlatMap, collectConcat: asyncFlatMap },
  run,
  iterate: (call) => new PassIterator(call),
  read: (collection) => new OpenSource(collection as AnyIterable),
} satisfies Omit<Runtime, "wrap" | "enumerator"> as unknown as Runtime;
