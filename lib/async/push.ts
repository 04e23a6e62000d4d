import { isPending, type Pass } from "../algorithms/driver.js";
import { SKIP } from "../algorithms/step.js";

/** Whether each element goes straight through the steps, and nothing is left to do at the end. */
export function isStraight({ listens, stoppedAt, steps }: Pass): boolean {
  return (
    !listens && stoppedAt < 0 && !steps.some((step) => step.expands || step.flush || step.close)
  );
}

/** `drive` for such a pass, as one `for await`, which takes little more than half the time. */
export async function pushAsync(pass: Pass, source: AsyncIterable<unknown>): Promise<unknown> {
  for await (const element of source) {
    const rest = pushFrom(pass, 0, isPending(element) ? await element : element);
    if (rest) await rest;
    if (pass.stoppedAt >= 0) break;
  }
  return pass.finish(undefined);
}

/** Sends a value through the steps. Gives a promise only where it meets an async block. */
function pushFrom(pass: Pass, start: number, element: unknown): Promise<void> | undefined {
  const { steps } = pass;
  let value = element;
  for (let at = start; at < steps.length && value !== SKIP; at++) {
    const { ask } = steps[at];
    const answer = ask ? ask(value) : value;
    if (ask && isPending(answer)) return resume(pass, at, value, answer);
    value = pass.take(at, value, answer);
  }
  return undefined;
}

async function resume(
  pass: Pass,
  at: number,
  value: unknown,
  answer: PromiseLike<unknown>,
): Promise<void> {
  const rest = pushFrom(pass, at + 1, pass.take(at, value, await answer));
  if (rest) await rest;
}
