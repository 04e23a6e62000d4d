import type { List } from "../collections/list/list.js";
import { stage } from "../pass/stage.js";
import type { Flavor, Says, Verdict, Walk } from "../signatures/flavor.js";
import type { Block } from "../values/guards.js";
import { isUnset, UNSET } from "../values/markers.js";
import { blockOf, derivation } from "./shared/method.js";
import { lastRun, Run } from "./shared/runs.js";
import { cutBefore } from "./slice-before.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Splits the elements between any two neighbours for which the function returns true, such as
     * at a gap. `chunkWhile` takes the opposite test.
     * @example
     * from([1, 2, 9]).sliceWhen((a, b) => b - a > 5).toA(); // => [[1, 2], [9]]
     */
    sliceWhen(block: (before: T, after: T) => Says<F, Verdict>): Walk<F, List<T>, undefined>;
  }
}

/** Makes a block of two neighbours into a block of one element. It is not asked about the first. */
export function withPrevious(block: Block): Block {
  let previous: unknown = UNSET;
  return (element) => {
    const before = previous;
    previous = element;
    return isUnset(before) || block(before, element);
  };
}

export const sliceWhen = derivation(
  (pass, call) => pass.through(stage(withPrevious(blockOf(call)), cutBefore, new Run(), lastRun)),
  { check: blockOf },
);
