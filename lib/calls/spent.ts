import { respondsTo } from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { traced } from "../values/trace.js";

// A second pass over an iterator or a stream would be silently empty, so it is refused.

const spent = new WeakSet<object>();

export function spentError(source: unknown): Error {
  return traced(
    new Error(
      `${brief(source)} can be read only once: for a second pass, pass the generator function instead of calling it`,
    ),
  );
}

/** Notes that a pass reads this source, by whatever wrapper or host it has come. */
export function spend(source: object): void {
  if (spent.has(source)) throw spentError(source);
  spent.add(source);
}

/** An iterator that any pass leaves closed. One that lacks these methods may be read in batches. */
export function isGeneratorLike(source: unknown): source is object {
  return respondsTo(source, "throw") && respondsTo(source, "return") && respondsTo(source, "next");
}
