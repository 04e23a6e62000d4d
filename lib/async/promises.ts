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

/** Runs an action at once. Its error waits in the promise for whoever asks. */
export function started(action: () => unknown): Promise<unknown> {
  const promise = new Promise((resolve) => resolve(action()));
  promise.catch(ignore);
  return promise;
}

/** Waits for every promise, and throws the first error. */
export async function allOf(promises: Promise<unknown>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(promises)) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
}
