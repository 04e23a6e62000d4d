import { isPlainObject, propertyOf } from "../values/guards.js";
import { areStrings, checkedOptions, type OptionRule, TOLERANCE } from "../values/options.js";
import { statSync } from "node:fs";
import { resolve } from "node:path";

/** How `assertSame` compares. `startRuby` takes these for every call, and `assertSame` for one. */
export interface ComparisonOptions {
  /** If `false`, the check fails when Ruby raises at all. That shows a test whose inputs are all invalid. */
  readonly allowErrors?: boolean | undefined;
  /**
   * Forgives less, and is recommended. It also compares each local after the call, class names, the order
   * of a Set, the message and fields of an error, a stray property on a collection, and a hole in an array.
   */
  readonly exact?: boolean | undefined;
  /** The names of fields to leave out on both sides, such as a memo, in either spelling. */
  readonly ignore?: readonly string[] | undefined;
  /** The relative difference that is allowed between two Floats, such as `1e-12`. */
  readonly tolerance?: number | undefined;
}

export interface RubyOptions extends ComparisonOptions {
  /** The folders in which `require` looks. The WebAssembly Ruby sees no others. */
  readonly loadPath?: readonly string[] | undefined;
  /** Your own Ruby, 3.1 or later, such as `["bundle", "exec", "ruby"]`. Without it, the WebAssembly one. */
  readonly command?: readonly string[] | undefined;
  /** Where `command` runs. */
  readonly cwd?: string | undefined;
  /** Variables to add to `process.env` for Ruby. `undefined` takes one away. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Passes a plain object's `unitPrice` as `unit_price`. The keys of a Map stay as they are. */
  readonly snakeCaseKeys?: boolean | undefined;
  /** Passes the keys of a plain object as Symbols. Those of a Map stay strings. */
  readonly symbolizeKeys?: boolean | undefined;
  /** Makes Ruby's sorts, `min(n)`, `max(n)` and their `_by` forms keep equal elements in order, as ours do. */
  readonly stableSort?: boolean | undefined;
  /** The milliseconds that one call may take, and the start of a `command` too. Past that, this Ruby is ended. */
  readonly timeout?: number | undefined;
}

const isBoolean = (value: unknown): boolean => typeof value === "boolean";

const isEnvironment = (value: unknown): boolean =>
  isPlainObject(value) &&
  Object.values(value).every((text) => text === undefined || typeof text === "string");

const COMPARISON_RULES: Record<keyof ComparisonOptions, OptionRule> = {
  allowErrors: [isBoolean, "a boolean"],
  exact: [isBoolean, "a boolean"],
  ignore: [areStrings, "an array of names"],
  tolerance: TOLERANCE,
};

const START_RULES: Record<keyof RubyOptions, OptionRule> = {
  ...COMPARISON_RULES,
  env: [isEnvironment, "an object of strings"],
  snakeCaseKeys: [isBoolean, "a boolean"],
  loadPath: [areStrings, "an array of folders"],
  command: [
    (value) => areStrings(value) && Boolean(propertyOf(value, 0)),
    'an array such as ["ruby"]',
  ],
  cwd: [(value) => typeof value === "string", "a folder"],
  symbolizeKeys: [isBoolean, "a boolean"],
  stableSort: [isBoolean, "a boolean"],
  timeout: [(value) => typeof value === "number" && value > 0, "a positive number of milliseconds"],
};

/** Checks the options of a function, and gives those that are set. */
export function optionsOf(caller: "startRuby" | "assertSame", options: unknown): RubyOptions {
  return checkedOptions(caller, options, caller === "startRuby" ? START_RULES : COMPARISON_RULES);
}

/** The full path of a folder, which may be relative to `cwd` or else to Node's own. */
export function findFolder(option: string, folder: string, cwd = "."): string {
  const paths = [resolve(cwd, folder), resolve(folder)];
  const found = paths.find((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory());
  if (found === undefined) {
    throw new Error(`the folder ${folder} of ${option} is missing: ${paths[0]}`);
  }
  return found;
}
