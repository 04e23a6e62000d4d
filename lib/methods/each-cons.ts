import { listOf } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { inheritFromIterator } from "../pass/source.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Gives, Walk } from "../signatures/flavor.js";
import { toCount } from "../values/conversion.js";
import { SKIP } from "../values/markers.js";
import { widthOf } from "./each-slice.js";
import { ONE } from "./shared/arguments.js";
import { resized, traversal } from "./shared/method.js";
import { Run } from "./shared/runs.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Slides a window of `size` consecutive elements over the collection, one step at a time. Use
     * it for pairs of neighbours or a moving average. It calls the function with each window, or
     * without one returns an Enumerator. For windows that do not overlap, use `eachSlice`.
     * @throws ArgumentError if `size` is less than 1.
     * @example
     * const readings = from([{ km: 100 }, { km: 130 }, { km: 190 }]);
     * readings.eachCons(2).map(([before, after]) => after.km - before.km); // => [30, 60]
     * from([1, 4, 9]).eachCons(2).map(([a, b]) => b - a); // => [3, 5]
     */
    eachCons(size: number): Walk<F, List<T>, this>;
    eachCons(size: number, block: (window: List<T>) => unknown): Gives<F, this>;
  }
}

/** The windows of an array, which need no stage. */
class Windows {
  declare [Symbol.iterator]: () => this;
  private start = 0;
  private readonly items: readonly unknown[];
  private readonly width: number;

  constructor(items: readonly unknown[], width: number) {
    this.items = items;
    this.width = width;
  }

  next(): IteratorResult<unknown> {
    const { items, start, width } = this;
    const done = start + width > items.length;
    if (!done) this.start++;
    return { value: done ? undefined : listOf(items, start, start + width), done };
  }
}

inheritFromIterator(Windows);

const slide: Take<{ run: Run; width: number }> = (element, _, { state: { run, width } }) => {
  run.add(element);
  if (run.count < width) return SKIP;
  const window = run.tail(width);
  // Starts over now and then, which is cheaper than shifting for each element.
  if (run.count > 2 * width + 64) {
    run.count = 0;
    for (let at = 0; at < width; at++) run.add(window[at]);
  }
  return window;
};

export const eachCons = traversal(
  (pass, call) => {
    const width = widthOf(call);
    const items = pass.items();
    return items
      ? pass.from(new Windows(items, width))
      : pass.through(stage(undefined, slide, { run: new Run(), width }));
  },
  {
    takes: ONE,
    check: widthOf,
    size: resized((size, width) => Math.max(size - toCount(width) + 1, 0)),
  },
);
