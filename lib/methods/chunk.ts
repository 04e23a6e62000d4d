import type { List } from "../collections/list/list.js";
import { stage, type Take } from "../pass/stage.js";
import type { Blockless } from "../signatures/blockless.js";
import type { Flavor, Heard, Walk } from "../signatures/flavor.js";
import { equals } from "../values/equality.js";
import { isNil, type Nil } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { sharedSymbol } from "../values/members.js";
import { derivation } from "./shared/method.js";
import { lastRun, Run } from "./shared/runs.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Groups consecutive elements for which the function returns the same key, as `[key, elements]`
     * pairs. A key of `undefined`, `null` or `SEPARATOR` drops the element, and `ALONE` puts it in
     * a group of its own. This is not lodash's `chunk`, which is `eachSlice` here. To group
     * elements wherever they stand, use `groupBy`.
     * @example
     * const log = from([
     *   { day: "Mon", text: "up" },
     *   { day: "Mon", text: "down" },
     *   { day: "Tue", text: "up" },
     * ]);
     * log.chunk((entry) => entry.day).map(([day, entries]) => [day, entries.size]); // => [["Mon", 2], ["Tue", 1]]
     * from([1, 3, 2]).chunk((n) => n % 2).toA(); // => [[1, [1, 3]], [0, [2]]]
     */
    chunk(): Walk<F, T, Blockless<"chunk", T>>;
    chunk<U>(
      block: (element: T) => U,
    ): Walk<F, [Exclude<Heard<F, U>, Nil | typeof SEPARATOR>, List<T>], undefined>;
  }
}

/**
 * Makes `chunk` drop an element and end the current group, when its function returns this key.
 * `undefined` and `null` do the same.
 * @example
 * from([1, 0, 1]).chunk((n) => n || SEPARATOR).toA(); // => [[1, [1]], [1, [1]]]
 */
export const SEPARATOR: unique symbol = sharedSymbol("separator") as never;

/**
 * Makes `chunk` put an element in a group of its own, when its function returns this key.
 * @example
 * from([1, 1]).chunk(() => ALONE).map(([, run]) => run); // => [[1], [1]]
 */
export const ALONE: unique symbol = sharedSymbol("alone") as never;

interface Chunk {
  key: unknown;
  readonly run: Run;
}

/** Gives the chunk so far, or `SKIP` if it is empty, and starts one with another key. */
function startChunk(chunk: Chunk, nextKey: unknown): unknown {
  const finished = chunk.run.count > 0 ? [chunk.key, chunk.run.cut()] : SKIP;
  chunk.key = nextKey;
  return finished;
}

const cutByKey: Take<Chunk> = (element, key, { state: chunk }) => {
  const isSymbol = typeof key === "symbol";
  if (isNil(key) || (isSymbol && key === SEPARATOR)) return startChunk(chunk, undefined);
  const isApart = chunk.run.count === 0 || (isSymbol && key === ALONE) || !equals(chunk.key, key);
  const finished = isApart ? startChunk(chunk, key) : SKIP;
  chunk.run.add(element);
  return finished;
};

const lastChunk = ({ key, run }: Chunk): unknown[] => lastRun(run).map((list) => [key, list]);

export const chunk = derivation(
  (pass, { block }) =>
    pass.through(stage<Chunk>(block, cutByKey, { key: undefined, run: new Run() }, lastChunk)),
  { needsBlockBelow: Infinity },
);
