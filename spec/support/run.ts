import { types } from "node:util";
import { compileFunction } from "node:vm";
import * as library from "ruby-enumerable";
import * as reducers from "ruby-enumerable/reducers";
import { attempt, bag, boom, money, naturals, sized, subclassed, version } from "./fixtures";
import { show } from "./show";

/** The names that an example can use. Its literals are made in another realm than the library's. */
export const SCOPE = {
  ...library,
  ...reducers,
  Buffer,
  Error,
  process,
  attempt,
  bag,
  boom,
  money,
  naturals,
  sized,
  subclassed,
  version,
};

export function bodyOf(source) {
  return source.startsWith("{") ? source : `return (${source});`;
}

/** Runs code whose frames in a stack trace point at its example. */
export function evaluate(body, scope, { path = "example", line = 1 } = {}) {
  const place = { filename: path, lineOffset: line - 1 };
  return compileFunction(body, Object.keys(scope), place)(...Object.values(scope));
}

/** Our answer to an example, in the notation of `show`, and each error that was caught on the way. */
export function outcomeOf(example, overrides = {}) {
  const errors = [];
  function noting(action) {
    const value = attempt(action);
    if (types.isNativeError(value)) errors.push(value);
    return value;
  }
  const scope = { ...SCOPE, attempt: noting, ...overrides };
  const value = noting(() => evaluate(bodyOf(example.source), scope, example));
  // Showing a Lazy runs it, which may throw too.
  const shown = noting(() => show(value));
  return { answer: typeof shown === "string" ? shown : show(shown), errors };
}

export function answerTo(source, overrides) {
  return outcomeOf({ source }, overrides).answer;
}

/** Fails with the example's place and source, and with the stack of any error behind the answer. */
export function expectAnswer({ path, line }, code, { answer, errors = [] }, expected) {
  if (answer === expected) return;
  const report = [`${path}:${line}`, `  ${code}`, `Expected: ${expected}`, `Received: ${answer}`];
  throw new Error(report.join("\n"), errors.length > 0 ? { cause: errors.at(-1) } : undefined);
}
