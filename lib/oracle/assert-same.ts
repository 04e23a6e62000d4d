import { classNameOf, isPending, pairsOf } from "../values/guards.js";
import { inspect } from "../values/inspect.js";
import { Comparison, type Difference } from "./difference.js";
import { backtraceOf, isError, isUnparsed } from "./errors.js";
import type { RubyOptions } from "./options.js";
import { PortReader } from "./port-data.js";
import type { ComparingDecoder } from "./ruby-data.js";
import type { Locals } from "./session.js";
import { bareName } from "./spelling.js";
import { refuseUnreadable } from "./unreadable.js";

/** What one side did: gave a value, or raised. */
export type Result = { value: unknown } | { error: unknown };

/** Ruby's side of an `assertSame`, which has run. */
export interface RubySide {
  readonly code: string;
  readonly result: Result;
  readonly decoder: ComparingDecoder;
  /** The locals as Ruby got them. */
  readonly inputs: () => [name: string, value: unknown][];
  /** Under `exact`, their values after the call. */
  readonly after: { values: unknown[]; decoder: ComparingDecoder } | undefined;
}

const MOST_CHARACTERS = 2000;

function show(value: unknown): string {
  const text = inspect(value);
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}...` : text;
}

function describe(result: Result): string {
  if ("value" in result) {
    refuseUnreadable(result.value, "result");
    return `gives ${show(result.value)}`;
  }
  const { error } = result;
  if (!isError(error)) return `throws ${show(error)}`;
  if (isUnparsed(error)) return `cannot parse the snippet. ${String(error)}`;
  const place = backtraceOf(error).find((frame) => !frame.startsWith("<internal:"));
  const name = error.name === "Error" ? classNameOf(error) : error.name;
  return `raises ${name}: ${error.message}${place ? ` (${place})` : ""}`;
}

function linesFor({ path, ruby, port }: Difference): string[] {
  refuseUnreadable([ruby, port], path);
  return [`First difference at ${path}`, `  Ruby: ${show(ruby)}`, `  port: ${show(port)}`];
}

/** One call of `assertSame`, from the point where Ruby has run. */
export class Check {
  readonly #ruby: RubySide;
  readonly #locals: Locals;
  readonly #options: RubyOptions;
  readonly #isIgnored: (name: unknown) => boolean;
  readonly #reader: PortReader;

  constructor(ruby: RubySide, locals: Locals, options: RubyOptions) {
    const ignored = new Set(options.ignore?.map(bareName));
    this.#ruby = ruby;
    this.#locals = locals;
    this.#options = options;
    this.#isIgnored = (name) =>
      ignored.size > 0 && typeof name === "string" && ignored.has(bareName(name));
    this.#reader = new PortReader(this.#isIgnored);
  }

  /** Runs the port, and throws unless it agrees with Ruby. If it gives a promise, so does this. */
  run(port: () => unknown): Promise<void> | undefined {
    let answer: unknown;
    try {
      answer = port();
    } catch (error) {
      this.#judge({ error });
      return undefined;
    }
    if (isPending(answer)) {
      return Promise.resolve(answer).then(
        (value) => this.#judge(this.#resultOf(value)),
        (error: unknown) => this.#judge({ error }),
      );
    }
    this.#judge(this.#resultOf(answer));
    return undefined;
  }

  #resultOf(answer: unknown): Result {
    try {
      return { value: this.#reader.read(answer) };
    } catch (error) {
      return { error };
    }
  }

  #judge(port: Result): void {
    const { code, result, inputs } = this.#ruby;
    const lines = this.#inResults(port) ?? this.#inLocals();
    if (!lines) return;
    const given = inputs().map(([name, value]) => `  ${name} = ${show(value)}`);
    const message = [`The port differs from Ruby's ${code}`, ...given, ...lines].join("\n");
    const raised = [port, result].find((one) => "error" in one);
    throw new Error(message, raised && { cause: raised.error });
  }

  #inResults(port: Result): string[] | undefined {
    const { result, decoder } = this.#ruby;
    const comparison = this.#comparison(decoder, this.#reader, false);
    if ("value" in result && "value" in port) {
      const found = comparison.difference(result.value, port.value, "result");
      return found && linesFor(found);
    }
    const isAgreed =
      "error" in result && "error" in port && !comparison.difference(result.error, port.error, "");
    return isAgreed ? undefined : [`Ruby ${describe(result)}`, `The port ${describe(port)}`];
  }

  #inLocals(): string[] | undefined {
    const { after } = this.#ruby;
    if (!after) return undefined;
    const reader = new PortReader(this.#isIgnored);
    const comparison = this.#comparison(after.decoder, reader, true);
    for (const [at, [name, value]] of [...pairsOf(this.#locals)].entries()) {
      const found = comparison.difference(after.values[at], reader.read(value), String(name));
      if (found) return [`The local ${String(name)} differs after the call`, ...linesFor(found)];
    }
    return undefined;
  }

  #comparison(decoder: ComparingDecoder, reader: PortReader, areLocals: boolean): Comparison {
    const { exact = false, tolerance = 0, snakeCaseKeys = false } = this.#options;
    const isIgnored = this.#isIgnored;
    return new Comparison({
      decoder,
      reader,
      areLocals,
      exact,
      tolerance,
      snakeCaseKeys,
      isIgnored,
    });
  }
}
