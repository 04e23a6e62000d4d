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
   * Runs Ruby code and gives its value as JS values. The locals are passed as data, and never
   * become part of the code.
   * @throws A Ruby exception, with its class as the `name` and Ruby's lines in `backtrace`; TypeError
   * for a value that is no data.
   * @example
   * using ruby = await startRuby();
   * ruby.eval("words.tally", { words: ["a", "b", "a"] }); // => {"a" => 2, "b" => 1}
   */
  eval(code: string, locals?: Readonly<Record<string, unknown>>): unknown;

  /**
   * Like `eval`, but the value stays in Ruby, and may be anything. Gives a handle to pass in locals.
   * @example
   * using ruby = await startRuby();
   * const twice = ruby.object("->(n) { n * 2 }");
   * ruby.eval("[1, 2].map(&twice)", { twice }); // => [2, 4]
   */
  object(code: string, locals?: Readonly<Record<string, unknown>>): RubyObject;

  /**
   * Runs the Ruby code and then its port, and throws unless both give equal values or raise the same
   * class of error. For an async port, gives a promise. The options replace those of `startRuby`.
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
   * Ends Ruby's process. Without this it ends with Node's, which it never keeps alive.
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
 * Starts real Ruby in a child process: CRuby 4.0 in WebAssembly, or with `command`, your own. That
 * takes a second or two, so share the result.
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
