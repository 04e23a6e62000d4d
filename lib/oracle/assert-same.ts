import { isPending, pairsOf, propertyOf } from "../values/guards.js";
import { inspect } from "../values/inspect.js";
import type { Rules } from "./comparison/adjustments.js";
import { cutShort } from "./comparison/notation.js";
import { PortReader } from "./comparison/port-tree.js";
import type { Node } from "./comparison/tree.js";
import {
  describe,
  disagreement,
  firstDifference,
  portResult,
  type Result,
} from "./comparison/verdict.js";
import type { RubyOptions } from "./options.js";
import type { Locals } from "./session.js";
import { bareName } from "./spelling.js";

/** Ruby's side of an `assertSame`, which has run. */
export interface RubySide extends Result {
  readonly code: string;
  /** What Ruby raised, as `eval` would throw it. */
  readonly error: Error | undefined;
  /** The locals as Ruby got them. */
  readonly inputs: () => [name: string, value: unknown][];
  /** Under `exact`, their values after the call. */
  readonly after: Node[];
}

const backtraceOf = (error: Error | undefined): string[] =>
  (propertyOf(error, "backtrace") ?? []) as string[];

/** Whether the snippet itself has a syntax error, so that none of it ran. */
function isUnparsed(error: Error | undefined): boolean {
  const hasRun = backtraceOf(error).some((frame) => /^\(ruby\.eval\):\d+:in /.test(frame));
  return error?.name === "SyntaxError" && error.message.includes("(ruby.eval)") && !hasRun;
}

function failure(
  { code, inputs }: RubySide,
  lines: string[],
  cause: unknown,
  heading = "The port differs from Ruby's",
): Error {
  const given = inputs().map(([name, value]) => `  ${name} = ${cutShort(inspect(value))}`);
  return new Error(
    [`${heading} ${code}`, ...given, ...lines].join("\n"),
    cause === undefined ? undefined : { cause },
  );
}

/** Runs the port, and throws unless it agrees with Ruby. If it gives a promise, so does this. */
export function checkPort(
  ruby: RubySide,
  locals: Locals,
  options: RubyOptions,
  run: () => unknown,
): Promise<void> | undefined {
  const { exact = false, tolerance = 0, snakeCaseKeys = false, allowErrors = true } = options;
  const ignored = new Set(options.ignore?.map(bareName));
  const isIgnored = (name: string): boolean => ignored.size > 0 && ignored.has(bareName(name));
  const rules: Rules = { exact, tolerance, snakeCaseKeys, isIgnored, areLocals: false };

  function judge(isRaised: boolean, value: unknown): undefined {
    const line = backtraceOf(ruby.error).find((frame) => !frame.startsWith("<internal:"));
    if (isUnparsed(ruby.error)) {
      throw failure(ruby, [`Ruby cannot parse the snippet. ${String(ruby.error)}`], ruby.error);
    }
    if (ruby.isRaised && !allowErrors) {
      const lines = [`Ruby ${describe(ruby)}${line ? ` (${line})` : ""}`];
      throw failure(
        ruby,
        lines,
        ruby.error,
        "With allowErrors: false, nothing may be raised by Ruby's",
      );
    }
    const reader = new PortReader(isIgnored);
    const port = portResult(reader, isRaised, value);
    const cause = port.isRaised ? port.value : ruby.error;
    const lines = disagreement(ruby, port, rules, line);
    if (lines.length > 0) throw failure(ruby, lines, cause);

    for (const [at, [name, local]] of (exact ? [...pairsOf(locals)] : []).entries()) {
      const start = {
        path: String(name),
        ruby: ruby.after[at],
        port: reader.readAside(() => local),
      };
      const lines = firstDifference(start, { ...rules, areLocals: true });
      if (lines.length > 0) {
        throw failure(ruby, [`The local ${start.path} differs after the call`, ...lines], cause);
      }
    }
    return undefined;
  }

  let answer: unknown;
  try {
    answer = run();
  } catch (error) {
    return judge(true, error);
  }
  if (!isPending(answer)) return judge(false, answer);
  return Promise.resolve(answer).then(
    (value) => judge(false, value),
    (error: unknown) => judge(true, error),
  );
}
