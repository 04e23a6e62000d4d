import { type Call, Pace } from "../calls/call.js";
import type { Runtime } from "../calls/protocol.js";
import { collecting } from "../methods/collecting.js";
import { enumerableMethods } from "../methods/index.js";
import { blockQuery } from "../methods/method.js";
import { passOf } from "../pass/pass.js";
import type { Source } from "../pass/source.js";
import { expanding } from "../pass/stage.js";
import { type Block, isArray } from "../values/kinds.js";
import { disposedError, track } from "./disposal.js";
import { PassIterator } from "./iterator.js";
import { Reading, Run } from "./run.js";
import { ignore } from "./streams.js";

function run(call: Call, block: Block | undefined): Promise<unknown> {
  const running = new Run();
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
      (await running.through(call, block, Pace.Awaiting))[0];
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
  waits: true,
  methods: { ...enumerableMethods, flatMap, collectConcat: flatMap },
  run,
  iterate: (call) => new PassIterator(call),
  read: (collection) => new Reading(collection as Source),
} satisfies Omit<Runtime, "wrap" | "enumerator"> as unknown as Runtime;
