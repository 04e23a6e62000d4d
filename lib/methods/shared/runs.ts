import { emptyBuffer, make } from "../../algorithms/results.js";
import { SKIP } from "../../values/markers.js";

/** The elements since the last cut. One array serves every run, so that each List is made to measure. */
export class Run {
  count = 0;
  private readonly elements = emptyBuffer();

  add(element: unknown): void {
    this.elements[this.count++] = element;
  }

  /** The last few elements as a List. Not by `listOf`, whose loop has seen other kinds of array. */
  tail(length: number): unknown[] {
    const { elements, count } = this;
    const list = make.list(length);
    for (let at = 0; at < length; at++) list[at] = elements[count - length + at];
    return list;
  }

  /** Gives the run, or `SKIP` if it is empty, and starts another. */
  cut(): unknown {
    const run = this.count > 0 ? this.tail(this.count) : SKIP;
    this.count = 0;
    return run;
  }

  /** Adds an element, which starts a new run if `isApart`. Gives the run before it, or `SKIP`. */
  addOrStart(element: unknown, isApart: boolean): unknown {
    const finished = isApart ? this.cut() : SKIP;
    this.add(element);
    return finished;
  }
}

/** What a stage flushes: the run that is left at the end, if there is one. */
export function lastRun(run: Run): unknown[] {
  return run.count > 0 ? [run.cut()] : [];
}
