import { type Call, Driver } from "../calls/call.js";
import type { Runtime } from "../calls/protocol.js";
import { collecting } from "../methods/collecting.js";
import { blockQuery } from "../methods/shared/method.js";
import { enumerableMethods } from "../methods/shared/tables.js";
import { passOf } from "../pass/pass.js";
import type { AnyIterable } from "../pass/source.js";
import { expanding } from "../pass/stage.js";
import { type Block, isArray } from "../values/guards.js";
import { disposedError, track } from "./disposal.js";
import { AsyncDriver, OpenSource } from "./driver.js";
import { PassIterator } from "./iterator.js";
import { ignore } from "./streams.js";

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

/** An array that the block gives is a source here, whose promises are awaited in their turn. */
const flatMap = blockQuery((input, block) =>
  collecting(
    passOf(input).through(expanding(block, (_, answer) => (isArray(answer) ? answer : [answer]))),
  ),
);

/** `index.ts` adds `wrap` and `enumerator`, as `knot.ts` does for the synchronous one. */
export const runtime = {
  isAsync: true,
  methods: { ...enumerableMethods, flatMap, collectConcat: flatMap },
  run,
  iterate: (call) => new PassIterator(call),
  read: (collection) => new OpenSource(collection as AnyIterable),
} satisfies Omit<Runtime, "wrap" | "enumerator"> as unknown as Runtime;
