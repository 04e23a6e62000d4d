import { isFunction } from "./guards.js";

/** The folder of this copy of the package, from a frame of this file. */
function packageFolder(frame: string): string | undefined {
  return /([^\s(]+[\\/])(?:values[\\/]trace|shared[\\/]values)\.[jt]s:\d/.exec(frame)?.[1];
}

/**
 * Takes the library's inner frames off the stack of an error that it throws. V8 keeps ten frames,
 * which would else be spent before the public method and the line that called it.
 * @param innerFrames The most that there may be.
 */
export function traced<Thrown extends Error>(error: Thrown, innerFrames = 60): Thrown {
  const { stackTraceLimit: limit } = Error;
  if (!(limit > 0) || !isFunction(Error.captureStackTrace)) return error;
  const probe = { stack: "" };
  Reflect.set(Error, "stackTraceLimit", innerFrames + limit);
  Error.captureStackTrace(probe);
  Reflect.set(Error, "stackTraceLimit", limit);

  const frames = String(probe.stack).split("\n").slice(1);
  // In an application's bundle there is no telling whose a frame is.
  const folder = packageFolder(frames[0] ?? "");
  if (folder === undefined) return error;
  const caller = frames.findIndex((frame) => /:\d+\)?$/.test(frame) && !frame.includes(folder));
  if (caller < 0) return error;
  const method = frames
    .slice(0, caller)
    .map((frame) => frame.includes(folder))
    .lastIndexOf(true);
  error.stack = [String(error), ...frames.slice(method, method + limit)].join("\n");
  return error;
}
