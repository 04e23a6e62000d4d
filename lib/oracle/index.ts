import { wrongType } from "../values/conversion.js";
import { isAsyncFunction, isFunction } from "../values/guards.js";
import { checkPort } from "./assert-same.js";
import { Connection } from "./connection.js";
import { DISPOSE, type RubyObject } from "./handles.js";
import { launchFor } from "./launch.js";
import { type ComparisonOptions, optionsOf, type RubyOptions } from "./options.js";
import { type Locals, Session } from "./session.js";

export type { RubyObject } from "./handles.js";
export type { ComparisonOptions, RubyOptions } from "./options.js";

/** A running Ruby. Methods and classes that one call defines stay for the next; locals do not. */
export interface Ruby {
  /**
   * Runs Ruby code, and returns its value converted to JavaScript.
   * @param code The Ruby code.
   * @param locals Its local variables. They are passed as data, and never become part of the code.
   * @throws A Ruby exception, with its class as the `name` and Ruby's lines in `backtrace`; TypeError
   * for a value that is no data.
   * @example
   * using ruby = await startRuby();
   * ruby.eval("words.tally", { words: ["a", "b", "a"] }); // => {"a" => 2, "b" => 1}
   */
  eval(code: string, locals?: Readonly<Record<string, unknown>>): unknown;

  /**
   * Runs Ruby code, and keeps its value in Ruby, where it may be anything. It returns a handle that
   * you can pass as a local in later calls.
   * @param code The Ruby code.
   * @param locals Its local variables.
   * @example
   * using ruby = await startRuby();
   * const twice = ruby.object("->(n) { n * 2 }");
   * ruby.eval("[1, 2].map(&twice)", { twice }); // => [2, 4]
   */
  object(code: string, locals?: Readonly<Record<string, unknown>>): RubyObject;

  /**
   * Tests a port against its Ruby original. It runs both, and throws unless they return the same
   * value or raise the same error.
   * @param code The Ruby code.
   * @param locals Its local variables, as they are before the port runs.
   * @param port Runs your TypeScript. If it is async, await this call.
   * @param options They replace those of `startRuby` for this call.
   * @throws Error that shows the inputs, the path to the first difference, and both values there;
   * TypeError for a value that cannot be compared.
   * @example
   * using ruby = await startRuby({ exact: true });
   * ruby.assertSame("n % 5", { n: 7 }, () => 7 % 5); // => nil
   * ruby.assertSame("n % 5", { n: -1 }, () => -1 % 5); // throws Error
   */
  assertSame(
    code: string,
    locals: Readonly<Record<string, unknown>>,
    port: () => never,
    options?: ComparisonOptions,
  ): void;
  assertSame(
    code: string,
    locals: Readonly<Record<string, unknown>>,
    port: () => PromiseLike<unknown>,
    options?: ComparisonOptions,
  ): Promise<void>;
  assertSame(
    code: string,
    locals: Readonly<Record<string, unknown>>,
    port: () => unknown,
    options?: ComparisonOptions,
  ): void;

  /**
   * Ends Ruby's process. Call it after your tests, since Jest otherwise keeps the process until the
   * whole run ends.
   * @example
   * const ruby = await startRuby();
   * ruby.stop();
   * ruby.eval("1"); // throws Error
   */
  stop(): void;

  /** The same as `stop`. */
  [Symbol.dispose](): void;
}

/**
 * Starts real Ruby in a child process, so that you can test a port against it. It is Ruby 4.0 in
 * WebAssembly, or with `command`, your own. That takes a second or two, so share the result between
 * tests.
 * @param options How to start Ruby, such as with a `loadPath`, and how `assertSame` compares, such
 * as with `exact` or a `tolerance`.
 * @throws Error that names a missing command, folder or peer package.
 * @example
 * using ruby = await startRuby({ timeout: 10_000 });
 * ruby.eval("2 ** 64"); // => 18446744073709551616
 */
export async function startRuby(options: RubyOptions = {}): Promise<Ruby> {
  const settings = optionsOf("startRuby", options);
  const launch = launchFor(settings);
  const connection = await Connection.open(launch, settings.timeout ?? Infinity);
  const session = new Session(connection, launch, settings);
  const stop = (): void => connection.end("has been stopped");

  function assertSame(
    code: string,
    locals: Locals,
    port: () => unknown,
    forThisCall: ComparisonOptions = {},
  ): Promise<void> | undefined {
    if (!isFunction(port)) throw wrongType(port, "a function that runs the port");
    const all = { ...settings, ...optionsOf("assertSame", forThisCall) };
    const check = (): Promise<void> | undefined =>
      checkPort(session.runForComparison(code, locals, all), locals, all, port);
    return isAsyncFunction(port) ? new Promise((resolve) => resolve(check())) : check();
  }

  return {
    eval: (code, locals = {}) => session.evaluate(code, locals),
    object: (code, locals = {}) => session.keep(code, locals),
    assertSame: assertSame as Ruby["assertSame"],
    stop,
    [DISPOSE]: stop,
  };
}
