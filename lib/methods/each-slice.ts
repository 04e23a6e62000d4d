import { listOf } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { inheritFromIterator } from "../pass/source.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { SKIP } from "../values/markers.js";
import { ONE } from "./shared/arguments.js";
import { type Invocation, resized, traversal } from "./shared/method.js";
import { lastRun, Run } from "./shared/runs.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Splits the elements into batches of `size`, like lodash's `chunk`. The last batch may be
     * shorter. It calls the function with each batch, or without one returns an Enumerator. For
     * windows that overlap, use `eachCons`.
     * @throws ArgumentError if `size` is less than 1.
     * @example
     * const users = from([{ id: 1 }, { id: 2 }, { id: 3 }]);
     * users.eachSlice(2).map((batch) => batch.map((user) => user.id)); // => [[1, 2], [3]]
     * range(1, 5).eachSlice(2).toA(); // => [[1, 2], [3, 4], [5]]
     */
    eachSlice(size: number): Walk<F, List<T>, this>;
    eachSlice(size: number, block: (slice: List<T>) => unknown): Gives<F, this>;
  }
}

/** The slices of an array, which need no stage. */
class Slices {
  declare [Symbol.iterator]: () => this;
  private start = 0;
  private readonly items: readonly unknown[];
  private readonly width: number;

  constructor(items: readonly unknown[], width: number) {
    this.items = items;
    this.width = width;
  }

  next(): IteratorResult<unknown> {
    const { items, start } = this;
    const done = start >= items.length;
    if (!done) this.start += this.width;
    const value = done ? undefined : listOf(items, start, Math.min(this.start, items.length));
    return { value, done };
  }
}

inheritFromIterator(Slices);

const cutWhenFull: Take<{ run: Run; width: number }> = (element, _, { state: { run, width } }) => {
  run.add(element);
  return run.count < width ? SKIP : run.cut();
};

const lastSlice = ({ run }: { run: Run }): unknown[] => lastRun(run);

export const widthOf = ({ args }: Invocation): number => toCount(args[0], 1);

export const eachSlice = traversal(
  (pass, call) => {
    const width = widthOf(call);
    const items = pass.items();
    return items
      ? pass.from(new Slices(items, width))
      : pass.through(stage(undefined, cutWhenFull, { run: new Run(), width }, lastSlice));
  },
  { takes: ONE, check: widthOf, size: resized((size, width) => Math.ceil(size / toCount(width))) },
);
