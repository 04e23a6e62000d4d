import { isArray, isTruthy } from "../values/kinds.js";
import { drive, type Pass } from "./driver.js";
import { SKIP, type Source, type Step, takeAnswer, takeIfTruthy } from "./step.js";

/** `drive` for the common pass, which never waits or pauses: one plain loop, several times faster. */
export function push(pass: Pass): unknown {
  if (pass.listens || pass.hasClosers) return drive(pass, false).next().value;
  const { steps } = pass;
  if (pass.stoppedAt < 0) pushAll(pass, pass.open(), 0);
  for (let at = 0; at < steps.length; at++) {
    const { flush } = steps[at];
    if (flush && at > pass.stoppedAt) pushAll(pass, flush(), at + 1);
  }
  return pass.finish(undefined);
}

/** Whether a source is an array that iterates as arrays do, and so can be read by index. */
export function isIndexed(source: Source): source is unknown[] {
  return isArray(source) && source[Symbol.iterator] === Array.prototype.values;
}

function pushAll(pass: Pass, source: Source, start: number): void {
  if (pass.stoppedAt >= start) return;
  if (start === pass.steps.length - 1) {
    pushToLast(pass.steps[start], source);
    if (pass.steps[start].isDone) pass.stoppedAt = start;
  } else if (isIndexed(source)) {
    for (let at = 0; at < source.length && pass.stoppedAt < start; at++) {
      pushOne(pass, source[at], start);
    }
  } else {
    for (const element of source as Iterable<unknown>) {
      pushOne(pass, element, start);
      if (pass.stoppedAt >= start) break;
    }
  }
}

/** A last step neither skips nor expands, so it needs none of `pushOne`. */
function pushToLast(step: Step, source: Source): void {
  const { ask, take } = step;
  if (isIndexed(source)) {
    for (let at = 0; at < source.length && !step.isDone; at++) {
      const element = source[at];
      take(element, ask === undefined ? element : ask(element));
    }
    return;
  }
  for (const element of source as Iterable<unknown>) {
    take(element, ask === undefined ? element : ask(element));
    if (step.isDone) break;
  }
}

function pushOne(pass: Pass, element: unknown, start: number): void {
  const { steps } = pass;
  let value = element;
  for (let at = start; at < steps.length; at++) {
    const step = steps[at];
    const { ask, take } = step;
    const answer = ask === undefined ? value : ask(value);
    if (take === takeAnswer) {
      value = answer;
    } else if (take === takeIfTruthy) {
      if (!isTruthy(answer)) return;
    } else {
      value = pass.take(at, value, answer);
      if (value === SKIP) return;
      if (step.expands) return pushAll(pass, value as Source, at + 1);
    }
  }
}
