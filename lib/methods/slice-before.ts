import type { List } from "../collections/list/list.js";
import { stage, type Take } from "../pass/stage.js";
import type { Flavor, Predicate, Walk } from "../signatures/flavor.js";
import type { Pattern } from "../signatures/patterns.js";
import { checkArity } from "../values/conversion.js";
import { type Block, isTruthy } from "../values/guards.js";
import { matcherFor } from "../values/patterns.js";
import { OPTIONAL_PATTERN } from "./shared/arguments.js";
import { type CallView, derivation } from "./shared/method.js";
import { lastRun, Run } from "./shared/runs.js";

declare module "../signatures/interfaces.js" {
  interface CommonMethods<T, F extends Flavor> {
    /**
     * Splits the elements into sections, each of which starts with one that passes the function or
     * matches the pattern, such as a heading. `sliceAfter` ends a section there instead.
     * @example
     * from(["#a", "x", "#b"]).sliceBefore(/^#/).toA(); // => [["#a", "x"], ["#b"]]
     */
    sliceBefore(predicate: Predicate<F, T>): Walk<F, List<T>, undefined>;
    sliceBefore(pattern: Pattern<T>): Walk<F, List<T>, undefined>;
  }
}

export function patternOrBlock({ name, args, block }: CallView): Block {
  checkArity(name, args.length + (block ? 1 : 0), 1, 1);
  return block ?? matcherFor(args[0]);
}

export const cutBefore: Take<Run> = (element, answer, { state: run }) =>
  run.addOrStart(element, isTruthy(answer));

export const sliceBefore = derivation(
  (pass, call) => pass.through(stage(patternOrBlock(call), cutBefore, new Run(), lastRun)),
  { takes: OPTIONAL_PATTERN, check: patternOrBlock },
);
