import { isArray, isMap } from "../values/guards.js";
import type { Plan } from "./builder.js";
import { asCodeBeside } from "./code.js";
import { overriddenNames } from "./inheritance.js";
import type { Tolerance } from "./likeness.js";
import { attempting, type Mode, type Steps } from "./mode.js";
import { answerOf, pulledByLazy } from "./outcome.js";
import { checkAgreement, elementsOf, type Make } from "./passes.js";
import { codeOfCall, probesFor } from "./probes.js";
import { type Failure, Findings } from "./report.js";
import { wrongResult } from "./results.js";
import { callOverride, changedElements, runTrial, type Trial, wrongAnswer } from "./trial.js";

/** One of the collections that a builder makes, and where its failures go. */
export interface Built {
  readonly mode: Mode;
  readonly plan: Plan;
  readonly input: unknown[];
  /** The samples and what the kit has added to them. */
  readonly values: unknown[];
  readonly make: Make;
  /** The overrides that are worth trying, which one that has answered wrongly no longer is. */
  readonly names: () => string[];
  readonly fail: (method: string, failure: Failure | undefined) => void;
}

function toleranceOf({ plan, input }: Built): Tolerance {
  const sizes = input.map((element) => (typeof element === "number" ? Math.abs(element) : 1));
  return {
    relative: plan.tolerance,
    scale: sizes.filter(Number.isFinite).reduce((a, b) => a + b, 0),
  };
}

/** What does not depend on the size is tried only on short collections, which saves most of the time. */
const isLong = ({ input }: Built): boolean => input.length > 3;

/** Every call to try on an instance, given its elements. */
function trialsOn(built: Built, subject: object, elements: unknown[]): Trial[] {
  const { mode, input, values } = built;
  const sought = isMap(subject) ? [...values, ...subject.keys()] : values;
  const probesOf = probesFor(elements, sought, asCodeBeside(input), isLong(built));
  const tolerance = toleranceOf(built);
  const names = overriddenNames(mode, subject).filter((name) => built.names().includes(name));
  return names.flatMap((name) =>
    probesOf(name).map((probe) => ({ mode, subject, name, probe, tolerance, elements })),
  );
}

/** Calls an override for the sake of what it may leave behind, and reads any enumerator that it gives. */
function* warmUp(trial: Trial): Steps {
  yield* answerOf(trial.mode, trial.subject, trial.probe, yield* callOverride(trial), 2);
}

function* answerFailure(trial: Trial): Steps<Failure | undefined> {
  const run = yield* runTrial(trial);
  return run && wrongAnswer(run);
}

/** Tries each call on an instance of its own. Gives those that have an answer, and not an error. */
function* checkEachCall(built: Built, trials: Trial[]): Steps<Trial[]> {
  const answered: Trial[] = [];
  for (const model of trials) {
    if (!built.names().includes(model.name)) continue;
    const trial = { ...model, subject: yield* built.make(), elements: undefined };
    const run = yield* runTrial(trial);
    if (!run) continue;
    const failure = wrongAnswer(run) ?? (yield* changedElements(run)) ?? (yield* wrongResult(run));
    built.fail(trial.name, failure);
    if (failure || run.expected.isThrown) continue;
    answered.push(model);
    // A class that loads its elements on demand may be wrong only before it has done so.
    const cold = { ...model, subject: yield* built.make() };
    const coldRun = yield* runTrial(cold, yield* callOverride(cold));
    built.fail(trial.name, coldRun && wrongAnswer(coldRun));
  }
  return answered;
}

/** The one earlier call that spoils a trial, as code; or all of them, if no single one does. */
function* culpritOf(built: Built, trial: Trial, earlier: Trial[]): Steps<string> {
  for (const other of earlier) {
    const subject = yield* built.make();
    yield* warmUp({ ...other, subject });
    if (yield* answerFailure({ ...trial, subject })) {
      return codeOfCall(other.mode, other.name, other.probe);
    }
  }
  return "the kit's other calls";
}

/** Makes every call on one instance, there and back, so that each comes after each other. */
function* checkInSequence(built: Built, trials: Trial[]): Steps {
  const sequence = isLong(built) ? trials : [...trials, ...[...trials].reverse()];
  for (const trial of sequence) {
    if (!built.names().includes(trial.name)) continue;
    const failure = yield* answerFailure(trial);
    if (!failure) continue;
    const call = `${failure.call}, after ${yield* culpritOf(built, trial, trials)}`;
    built.fail(trial.name, {
      ...failure,
      call,
      rule: "an override gives the same answer after other calls",
    });
  }
}

/** Makes every call, then the change, and checks the instance again. Gives what the change threw, if it did. */
export function* checkChange(built: Built, at: number): Steps<[error: unknown] | undefined> {
  const { mode, plan } = built;
  const subject = yield* built.make();
  const before = yield* elementsOf(mode, subject);
  yield* checkAgreement(mode, new Findings(), subject, before);
  // The calls without arguments come last here and first below, since a cache may keep only one answer.
  for (const trial of trialsOn(built, subject, before).reverse()) yield* warmUp(trial);
  try {
    yield plan.changes[at](subject);
  } catch (error) {
    return [error];
  }
  const after = (failure: Failure): Failure => ({
    ...failure,
    call: `${failure.call}, after changes[${at}]`,
  });
  const findings = new Findings();
  const elements = yield* attempting(elementsOf(mode, subject));
  if (isArray(elements)) yield* checkAgreement(mode, findings, subject, elements);
  else findings.expect("each gives the elements", "toA()", "a List", () => elements);
  for (const failure of findings.report.failures) built.fail("each", after(failure));

  for (const trial of isArray(elements) ? trialsOn(built, subject, elements) : []) {
    const failure = yield* answerFailure(trial);
    built.fail(
      trial.name,
      failure && { ...after(failure), rule: "an override is right after a change" },
    );
  }
  return undefined;
}

function* checkLaziness({ mode, make, fail }: Built): Steps {
  const pulled = yield* pulledByLazy(mode, yield* make());
  if (pulled === undefined || pulled <= 1) return;
  const call = "lazy().first(1): the number of elements that it reads";
  fail("lazy", {
    rule: "lazy reads no more than it is asked for",
    call,
    expected: 1,
    actual: pulled,
  });
}

export function* checkOverrides(built: Built): Steps {
  const subject = yield* built.make();
  const trials = trialsOn(built, subject, yield* elementsOf(built.mode, subject));
  yield* checkInSequence(built, yield* checkEachCall(built, trials));
  if (built.names().includes("lazy")) yield* checkLaziness(built);
}
