import type { List } from "../collections/list/list.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Predicate, Walk } from "../signatures/flavor.js";
import type { Pattern } from "../signatures/patterns.js";
import { isTruthy } from "../values/guards.js";
import { SKIP } from "../values/markers.js";
import { OPTIONAL_PATTERN } from "./shared/arguments.js";
import { derivation } from "./shared/method.js";
import { lastRun, Run } from "./shared/runs.js";
import { patternOrBlock } from "./slice-before.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Splits the elements into sections, each of which ends with one that passes the function or
     * matches the pattern. `sliceBefore` starts a section there instead.
     * @example
     * from([1, 0, 2]).sliceAfter(0).toA(); // => [[1, 0], [2]]
     */
    sliceAfter(predicate: Predicate<F, T>): Walk<F, List<T>, undefined>;
    sliceAfter(pattern: Pattern<T>): Walk<F, List<T>, undefined>;
  }
}

const cutAfter: Take<Run> = (element, answer, { state: run }) => {
  run.add(element);
  return isTruthy(answer) ? run.cut() : SKIP;
};

export const sliceAfter = derivation(
  (pass, call) => pass.through(stage(patternOrBlock(call), cutAfter, new Run(), lastRun)),
  { takes: OPTIONAL_PATTERN, check: patternOrBlock },
);
