import { AsyncEnumerator, AsyncLazy } from "../async/index.js";
import { Enumerator, Hash, HashSet, Lazy, List } from "../index.js";
import { isArray, isMap, isSet, propertyOf } from "../values/guards.js";
import { VISIT } from "./blocks.js";
import { attempting, type Steps } from "./mode.js";
import { answerOf, isEnumerator } from "./outcome.js";
import { elementsOf } from "./passes.js";
import { attempt, type Failure } from "./report.js";
import { ANSWERS, breachOf, callOverride, type Run } from "./trial.js";

// The builder's rules for a call whose answer is right.

type Container = unknown[] | Map<unknown, unknown> | Set<unknown>;

const isContainer = (value: unknown): value is Container =>
  isArray(value) || isMap(value) || isSet(value);

const CLASSES = Object.entries({
  List,
  Hash,
  HashSet,
  Lazy,
  Enumerator,
  AsyncLazy,
  AsyncEnumerator,
});

function classOf(value: unknown): string {
  const [name] = CLASSES.find(([, type]) => value instanceof type) ?? [];
  if (name) return name;
  return isArray(value) ? "Array" : isMap(value) ? "Map" : isSet(value) ? "Set" : "no collection";
}

/** The two results, and each pair of collections that the calls have made inside them. */
function madeParts({ expected, actual, probe }: Run): [expected: unknown, actual: unknown][] {
  const parts: [unknown, unknown][] = [];
  const addInner = (wanted: unknown, got: unknown): void => {
    if (!isContainer(wanted) || !isContainer(got) || wanted === got) return;
    const gotParts = [...got.values()];
    [...wanted.values()].forEach((part, at) => {
      if (part instanceof List && part !== gotParts[at]) parts.push([part, gotParts[at]]);
      addInner(part, gotParts[at]);
    });
  };
  if (expected.result !== actual.result) parts.push([expected.result, actual.result]);
  addInner(expected.result, actual.result);
  if (probe.block === VISIT) addInner(expected.calls, actual.calls);
  if (isEnumerator(expected.result)) {
    addInner(propertyOf(expected.answer, "yields"), propertyOf(actual.answer, "yields"));
  }
  return parts;
}

function wrongClass(run: Run): Failure | undefined {
  const { mode, subject, expected, actual } = run;
  if (!(subject instanceof mode.module)) return undefined;
  const rule = "an override gives the same class of result";
  const timing = (isPromise: boolean): string => (isPromise ? "a promise" : "no promise");
  return [
    breachOf(run, rule, timing(expected.isPromise), timing(actual.isPromise)),
    ...madeParts(run).map(([wanted, got]) => breachOf(run, rule, classOf(wanted), classOf(got))),
  ].find(Boolean);
}

function wrongCalls(run: Run): Failure | undefined {
  const rule = "an override calls its block as the mixin would";
  return breachOf(run, rule, run.expected.calls, run.actual.calls, ": the arguments of each call");
}

function* spentEnumerator(run: Run): Steps<Failure | undefined> {
  const { mode, subject, probe, expected, actual, limit } = run;
  if (!isEnumerator(actual.result)) return undefined;
  const again = yield* answerOf(mode, subject, probe, actual, limit);
  return breachOf(run, ANSWERS, expected.answer, again, ", read a second time");
}

function fill(container: Container, contents: unknown[]): void {
  if (isArray(container)) container.length = 0;
  else container.clear();
  for (const content of contents) {
    if (isArray(container)) container.push(content);
    else if (isSet(container)) container.add(content);
    else container.set(...(content as [unknown, unknown]));
  }
}

/** Empties each collection that the call gave, or adds to an empty one, and sees whether the instance notices. */
function* sharedStorage(run: Run): Steps<Failure | undefined> {
  const { mode, subject, probe, expected, elements, limit } = run;
  const given = madeParts(run)
    .map(([, part]) => part)
    .filter((part): part is Container => isContainer(part) && !elements.includes(part));
  if (given.length === 0) return undefined;
  const rule = "an override gives a collection that the caller may change";
  const contents = given.map((container) => [...container]);
  const refusal = attempt(() =>
    given.forEach((container, at) => fill(container, contents[at].length > 0 ? [] : [[0, 0]])),
  );
  if (refusal) return breachOf(run, rule, "no error", refusal, ", then a change to its result");
  const after = yield* attempting(elementsOf(mode, subject));
  const again = yield* answerOf(
    mode,
    subject,
    probe,
    yield* callOverride(run),
    limit,
    isEnumerator(expected.result),
  );
  const failure =
    breachOf(run, rule, elements, after, ", then a change to its result, then toA()") ??
    breachOf(
      run,
      rule,
      expected.answer,
      again,
      ", then a change to its result, then the call again",
    );
  // A report keeps its own copy, since the collection may be one that all instances share.
  const kept = failure && {
    ...failure,
    actual: isArray(failure.actual) ? [...failure.actual] : failure.actual,
  };
  given.forEach((container, at) => fill(container, contents[at]));
  return kept;
}

export function* wrongResult(run: Run): Steps<Failure | undefined> {
  if (run.expected.isThrown) return undefined;
  return (
    wrongCalls(run) ??
    wrongClass(run) ??
    (yield* spentEnumerator(run)) ??
    (yield* sharedStorage(run))
  );
}
