import { isArray, propertyOf, tagOf } from "../values/guards.js";
import { inheritedMethod } from "./inheritance.js";
import { type Likeness, likenessAmong, type Tolerance } from "./likeness.js";
import { attempting, type Mode, type Steps } from "./mode.js";
import { answerOf, isEnumerator, isIterator, type Outcome, outcomeOf } from "./outcome.js";
import { elementsOf } from "./passes.js";
import { codeOfCall, type Probe } from "./probes.js";
import type { Failure } from "./report.js";

export const ANSWERS = "an override answers as the mixin would";

/** One call of an override, to be held against the same call of the inherited method. */
export interface Trial {
  readonly mode: Mode;
  /** One instance gives both answers, because elements may be equal by identity. */
  readonly subject: object;
  readonly name: string;
  readonly probe: Probe;
  readonly tolerance?: Tolerance | undefined;
  /** The elements, where they are known already. */
  readonly elements?: unknown[] | undefined;
}

/** What one of the two methods did, and that as data. */
export interface Side extends Outcome {
  readonly answer: unknown;
}

/** A trial that has been run. */
export interface Run extends Trial {
  readonly expected: Side;
  readonly actual: Side;
  readonly elements: unknown[];
  readonly isAlike: Likeness;
  /** How many elements of an enumerator are read, since `cycle()` has no end. */
  readonly limit: number;
}

export function callOverride({ mode, subject, name, probe }: Trial): Steps<Outcome> {
  return outcomeOf(mode, subject, propertyOf(subject, name), probe);
}

/**
 * Makes both calls. Gives nil if the override may do as it likes with this one.
 * @param done The override's outcome, if it had to be the first to touch the instance.
 */
export function* runTrial(trial: Trial, done?: Outcome): Steps<Run | undefined> {
  const { mode, subject, name, probe, tolerance } = trial;
  const wanted = yield* outcomeOf(mode, subject, inheritedMethod(mode, subject, name), probe);
  // Only now, since a List's own `sort` does change it.
  const read = trial.elements ?? (yield* attempting(elementsOf(mode, subject)));
  const elements = isArray(read) ? read : [];
  const limit = 4 * elements.length + 10;
  const expected = Object.assign(wanted, {
    answer: yield* answerOf(mode, subject, probe, wanted, limit),
  });

  const got = done ?? (yield* callOverride(trial));
  const takesAnyIterable = !(subject instanceof mode.module) && isEnumerator(wanted.result);
  const isExcused =
    (probe.mayBeRefused && [wanted, got].some(({ result }) => tagOf(result) === "Error")) ||
    (probe.lacksBlock && takesAnyIterable && !isEnumerator(got.result) && !isIterator(got.result));
  if (isExcused) return undefined;
  const answer = yield* answerOf(mode, subject, probe, got, limit, takesAnyIterable);
  const isAlike = likenessAmong(elements, tolerance);
  return {
    mode,
    subject,
    name,
    probe,
    expected,
    actual: Object.assign(got, { answer }),
    elements,
    isAlike,
    limit,
  };
}

/** A failure of a run, unless the two values are alike. */
export function breachOf(
  { mode, name, probe, isAlike }: Run,
  rule: string,
  expected: unknown,
  actual: unknown,
  afterwards = "",
): Failure | undefined {
  if (isAlike(expected, actual)) return undefined;
  return { rule, call: codeOfCall(mode, name, probe) + afterwards, expected, actual };
}

export function wrongAnswer(run: Run): Failure | undefined {
  const { expected, actual } = run;
  const ending = ({ isThrown }: Side): string => (isThrown ? "it throws" : "it returns");
  return (
    breachOf(run, ANSWERS, expected.answer, actual.answer) ??
    breachOf(run, ANSWERS, ending(expected), ending(actual))
  );
}

export function* changedElements(run: Run): Steps<Failure | undefined> {
  const after = yield* attempting(elementsOf(run.mode, run.subject));
  const rule = "an override leaves the elements as they were";
  return breachOf(run, rule, run.elements, after, ", then toA()");
}
