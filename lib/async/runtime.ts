import { type AnyIterator, drive, Pause } from "../algorithms/driver.js";
import type { Source } from "../algorithms/step.js";
import type { Invocation } from "../engine/invocation.js";
import type { Runtime } from "../engine/protocol.js";
import { type Block, respondsTo } from "../values/kinds.js";
import { isStraight, pushAsync } from "./push.js";

type Driver = ReturnType<typeof drive>;
type Progress = IteratorResult<unknown, unknown>;

/** Filled in by `index.ts`, as the synchronous ones are by `knot.ts`. */
export const wrappers = {} as Pick<Runtime, "wrap" | "enumerator">;

/** Settles the promises that the driver yields, until it pauses or returns. */
async function advance(driver: Driver, from: Progress): Promise<Progress> {
  let progress = from;
  while (!progress.done) {
    if (progress.value instanceof Pause) return { done: false, value: progress.value.value };
    let settled: unknown;
    try {
      settled = await progress.value;
    } catch (error) {
      progress = driver.throw(error);
      continue;
    }
    progress = driver.next(settled);
  }
  return progress;
}

async function run(invocation: Invocation, block: Block | undefined): Promise<unknown> {
  const pass = invocation.each(block);
  if (isStraight(pass)) {
    const source = pass.open();
    if (respondsTo(source, Symbol.asyncIterator)) {
      return pushAsync(pass, source as AsyncIterable<unknown>);
    }
    pass.open = () => source;
  }
  const driver = drive(pass, true);
  return (await advance(driver, driver.next())).value;
}

/** Runs asynchronous tasks one at a time, in the order in which they were asked for. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();

  add<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#last.then(task);
    // Whoever asked gets the rejection. The next task only needs to know that this one is over.
    this.#last = result.catch(() => undefined);
    return result;
  }
}

/** Not an async generator, which would await each element and each result. */
function iterate(driver: Driver): AsyncIterableIterator<unknown> {
  const queue = new Queue();
  return {
    next: (answer?: unknown) => queue.add(() => advance(driver, driver.next(answer))),
    return: (value?: unknown) => queue.add(() => advance(driver, driver.return(value))),
    throw: (error?: unknown) => queue.add(() => advance(driver, driver.throw(error))),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export const runtime: Runtime = {
  waits: true,
  run,
  iterate: (pass) => iterate(drive(pass, true)) as unknown as AnyIterator & Source,
  wrap: (source) => wrappers.wrap(source),
  enumerator: (invocation) => wrappers.enumerator(invocation),
};
