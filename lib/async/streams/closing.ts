import { propertyOf } from "../../values/guards.js";

export interface Destroyable {
  on(event: string, listener: (value: unknown) => void): unknown;
  readonly destroyed?: boolean;
}

/** Waits until a destroyed Node stream has emitted `close`, and so has let go of its file or socket. */
export async function closed(stream: Destroyable): Promise<void> {
  // The public `closed` turns true a tick before the event, and does not tell whether there will be one.
  const state = propertyOf(stream, "_readableState");
  const isDue =
    propertyOf(state, "emitClose") === true && propertyOf(state, "closeEmitted") === false;
  if (stream.destroyed && isDue) await new Promise((resolve) => stream.on("close", resolve));
}
