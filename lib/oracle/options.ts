import { wrongType } from "../values/conversion.js";
import { isArray, isPlainObject, propertyOf } from "../values/guards.js";
import { statSync } from "node:fs";
import { resolve } from "node:path";

export interface RubyOptions {
  /** The folders in which `require` looks. The WebAssembly Ruby sees no others. */
  readonly loadPath?: readonly string[] | undefined;
  /** Your own Ruby, 3.1 or later, such as `["bundle", "exec", "ruby"]`. Without it, the WebAssembly one. */
  readonly command?: readonly string[] | undefined;
  /** Where `command` runs. */
  readonly cwd?: string | undefined;
  /** Passes the keys of a plain object as Symbols. Those of a Map stay strings. */
  readonly symbolizeKeys?: boolean | undefined;
  /** Makes Ruby's sorts, `min(n)`, `max(n)` and their `_by` forms keep equal elements in order, as ours do. */
  readonly stableSort?: boolean | undefined;
  /** The milliseconds that one call may take. Past that, this Ruby is ended. */
  readonly timeout?: number | undefined;
}

const areStrings = (value: unknown): boolean =>
  isArray(value) && value.every((part) => typeof part === "string");
const isBoolean = (value: unknown): boolean => typeof value === "boolean";

const RULES: Record<keyof RubyOptions, [isValid: (value: unknown) => boolean, expected: string]> = {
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

export function checkOptions(options: unknown): void {
  if (!isPlainObject(options)) throw wrongType(options, "an object of options");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(`startRuby has no option ${name}, only ${Object.keys(RULES).join(", ")}`);
    }
    const [isValid, expected] = RULES[name as keyof RubyOptions];
    if (value !== undefined && !isValid(value)) throw wrongType(value, `${expected} as ${name}`);
  }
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
