import { ArgumentError } from "../index.js";
import { isMap } from "../values/guards.js";
import { inRubyNotation } from "./code.js";
import { overriddenNames } from "./inheritance.js";
import { runNow, type Steps, SYNC } from "./mode.js";
import { checkReading, elementsOf, MOST_ELEMENTS } from "./passes.js";
import { type Probe, probesFor, someOf } from "./probes.js";
import { Findings, type Report } from "./report.js";
import { changedElements, runTrial, wrongAnswer } from "./trial.js";

/** The function form: checks the one collection that `make` gives. */
export function checkInstance(make: () => object): Report {
  const findings = new Findings();
  const elements = runNow(
    checkReading(SYNC, findings, function* () {
      return (yield make()) as object;
    }),
  );
  if (elements && elements.length > MOST_ELEMENTS) {
    throw new ArgumentError(
      `checkEnumerable needs a finite instance of at most ${MOST_ELEMENTS} elements`,
    );
  }
  if (elements) runNow(checkOverrides(findings, make));
  return findings.report;
}

/** Tries each method that the class overrides, in each of its forms, on a fresh instance. */
function* checkOverrides(findings: Findings, make: () => object): Steps {
  // Another instance's elements are equal but not identical, or else absent. Both are worth asking for.
  const others = someOf(yield* elementsOf(SYNC, make())).slice(0, 4);
  function* probesOf(subject: object, name: string): Steps<Probe[]> {
    const sought = isMap(subject) ? [...others, ...someOf([...subject.keys()])] : others;
    return probesFor(yield* elementsOf(SYNC, subject), sought, inRubyNotation)(name);
  }
  for (const name of overriddenNames(SYNC, make())) {
    for (const at of (yield* probesOf(make(), name)).keys()) {
      const subject = make();
      const probe = (yield* probesOf(subject, name)).at(at);
      const run = probe && (yield* runTrial({ mode: SYNC, subject, name, probe }));
      if (!run) continue;
      findings.add(wrongAnswer(run));
      findings.add(yield* changedElements(run));
    }
  }
}
