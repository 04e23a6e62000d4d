import type { List } from "../collections/list/list.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Says, Verdict, Walk } from "../signatures/flavor.js";
import { isTruthy } from "../values/guards.js";
import { blockOf, derivation } from "./shared/method.js";
import { lastRun, Run } from "./shared/runs.js";
import { withPrevious } from "./slice-when.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Groups consecutive elements into runs. A run goes on for as long as the function returns true
     * for each element and the one after it. `sliceWhen` takes the opposite test.
     * @example
     * from([1, 2, 4]).chunkWhile((a, b) => b === a + 1).toA(); // => [[1, 2], [4]]
     */
    chunkWhile(block: (before: T, after: T) => Says<F, Verdict>): Walk<F, List<T>, undefined>;
  }
}

const cutUnlessAccepted: Take<Run> = (element, answer, { state: run }) =>
  run.addOrStart(element, !isTruthy(answer));

export const chunkWhile = derivation(
  (pass, call) =>
    pass.through(stage(withPrevious(blockOf(call)), cutUnlessAccepted, new Run(), lastRun)),
  { check: blockOf },
);
