import { likenessAmong, shown } from "./likeness.js";
import { type BuiltFailure, shownPair } from "./report.js";
import { HOLDS_RULE, type Survey } from "./survey.js";

const WHAT_IT_HOLDS = {
  sequence: "keeps its elements in order",
  bag: "is meant to have an order of its own",
  set: "is meant to keep each element once",
  some: "is meant to drop or replace elements, as a ring buffer does",
};

const isNearlyAlike = likenessAmong([], { relative: 1e-9, scale: 1 });

/** The option that would answer a failure, if the class is meant to be like that. */
function adviceOn(
  survey: Survey,
  method: string,
  { rule, expected, actual }: BuiltFailure,
): string[] {
  if (rule === HOLDS_RULE) {
    const [holds] = survey.fittingHolds;
    return [`If the class ${WHAT_IT_HOLDS[holds]}, pass holds: "${holds}".`];
  }
  if (typeof expected === "number" && isNearlyAlike(expected, actual)) {
    return ["If that is only rounding, pass tolerance: 1e-9."];
  }
  const mayMeanOtherwise = /answers as|same class|hides/.test(rule);
  return mayMeanOtherwise
    ? [`If ${method} means something else on this class, pass skip: ["${method}"].`]
    : [];
}

/** Throws a survey's report, unless it has no failures. */
export function assertSound(survey: Survey): void {
  const { ok, failures, checked } = survey.report;
  if (ok) return;
  const paragraphs = survey.failures.map(({ method, failure }) => {
    const [expected, actual] = shownPair(failure);
    return [
      `${survey.className}#${method} breaks the rule "${failure.rule}"`,
      `elements: ${shown(failure.elements)}`,
      `call:     ${failure.call}`,
      `expected: ${expected}`,
      `received: ${actual}`,
      ...adviceOn(survey, method, failure),
    ].join("\n  ");
  });
  const methods = checked.methods.length > 0 ? checked.methods.join(", ") : "no overrides";
  const summary = `Checked ${methods} on ${checked.collections} collections.`;
  const error = new Error([...paragraphs, summary].join("\n\n"));
  // Were they enumerable, Vitest and node:test would print them all again below the summary.
  throw Object.defineProperties(error, {
    failures: { value: failures },
    checked: { value: checked },
  });
}
