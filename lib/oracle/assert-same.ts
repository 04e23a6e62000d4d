import { classNameOf, isArray, isPending, propertyOf } from "../values/guards.js";
import { inspect } from "../values/inspect.js";
import { Comparison } from "./difference.js";
import { isError, isSameErrorClass, portData, UnfitAnswer } from "./port-data.js";
import type { ComparingDecoder } from "./ruby-data.js";

/** What one side did: gave a value, or raised. */
export type Result = { value: unknown } | { error: unknown };

/** Ruby's side of an `assertSame`, which has run. */
export interface RubySide {
  readonly code: string;
  readonly result: Result;
  readonly decoder: ComparingDecoder;
  /** The locals as Ruby got them. */
  readonly inputs: () => [name: string, value: unknown][];
}

const MOST_CHARACTERS = 2000;

function show(value: unknown): string {
  const text = inspect(value);
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}...` : text;
}

function describe(result: Result): string {
  if ("value" in result) return `gives ${show(result.value)}`;
  const { error } = result;
  if (!isError(error)) return `throws ${show(error)}`;
  const backtrace = propertyOf(error, "backtrace");
  const place =
    isArray(backtrace) && backtrace.map(String).find((frame) => !frame.startsWith("<internal:"));
  const name = error.name === "Error" ? classNameOf(error) : error.name;
  return `raises ${name}: ${error.message}${place ? ` (${place})` : ""}`;
}

function disagreement({ result, decoder }: RubySide, port: Result): string[] | undefined {
  if ("value" in result && "value" in port) {
    const found = new Comparison(decoder).difference(result.value, port.value, "result");
    return (
      found && [
        `First difference at ${found.path}`,
        `  Ruby: ${show(found.ruby)}`,
        `  port: ${show(found.port)}`,
      ]
    );
  }
  if ("error" in result && "error" in port && isSameErrorClass(result.error as Error, port.error)) {
    return undefined;
  }
  return [`Ruby ${describe(result)}`, `The port ${describe(port)}`];
}

function judge(ruby: RubySide, port: Result): void {
  const lines = disagreement(ruby, port);
  if (!lines) return;
  const inputs = ruby.inputs().map(([name, value]) => `  ${name} = ${show(value)}`);
  const message = [`The port differs from Ruby's ${ruby.code}`, ...inputs, ...lines].join("\n");
  const raised = [port, ruby.result].find((result) => "error" in result);
  throw new Error(message, raised && { cause: raised.error });
}

function resultOf(answer: unknown): Result {
  try {
    return { value: portData(answer) };
  } catch (error) {
    if (error instanceof UnfitAnswer) throw error;
    return { error };
  }
}

/** Runs the port, and throws unless it agrees with Ruby. If it gives a promise, so does this. */
export function holdPortTo(ruby: RubySide, port: () => unknown): Promise<void> | undefined {
  let answer: unknown;
  try {
    answer = port();
  } catch (error) {
    judge(ruby, { error });
    return undefined;
  }
  if (isPending(answer)) {
    return Promise.resolve(answer)
      .then(resultOf, (error: unknown) => ({ error }))
      .then((result) => judge(ruby, result));
  }
  judge(ruby, resultOf(answer));
  return undefined;
}
