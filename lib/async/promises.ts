import { itemsOf } from "../pass/source.js";
import { isArray, isSet, tagOf } from "../values/guards.js";

export const ignore = (): void => undefined;

/**
 * Keeps a promise that rejects before its turn from ending the process. Awaiting it still throws.
 * Any other thenable is left alone, since `then` may be what starts it.
 */
export function guardPromises(source: unknown): void {
  const items = itemsOf(source) ?? source;
  if (!isArray(items) && !isSet(items)) return;
  for (const item of items) {
    if (typeof item === "object" && tagOf(item) === "Promise") {
      (item as Promise<unknown>).catch(ignore);
    }
  }
}

/** Starts every closer at once, waits for all, and throws the first error. */
export async function closeAll(closers: (() => unknown)[]): Promise<void> {
  const outcomes = await Promise.allSettled(
    closers.map((close) => new Promise((resolve) => resolve(close()))),
  );
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}
