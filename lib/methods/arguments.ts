import { type Block, isFunction, isGeneratorFunction } from "../values/kinds.js";

/** The arguments that a method takes besides its block. */
export interface Takes {
  readonly least: number;
  readonly most: number;
  /** Sources reach the method wrapped as by `from`. Forwarded arguments are for the receiver's `each`. */
  readonly role: "values" | "pattern" | "sources" | "forwarded";
  /** Whether a function in the last place is an argument, and not the block. */
  readonly isArgument: ((candidate: Block, position: number) => boolean) | undefined;
}

export function takes(
  least: number,
  most: number,
  role: Takes["role"] = "values",
  isArgument?: Takes["isArgument"],
): Takes {
  return { least, most, role, isArgument };
}

/** For a method whose first argument is a pattern, a memo or a value, any of which may be a function. */
export const isFirst = (_: Block, position: number): boolean => position === 0;

/** What tsc and esbuild make of a generator function for an engine that has none. */
const COMPILED_GENERATOR = /^[^({]*\(\)\s*\{[^{]*\breturn \S*(Generator\S*|generator\S*)\(this,/;

function isSourceFunction(candidate: Block): boolean {
  return isGeneratorFunction(candidate) || COMPILED_GENERATOR.test(String(candidate));
}

export const NONE = takes(0, 0);
export const ONE = takes(1, 1);
export const OPTIONAL = takes(0, 1);
export const ANY = takes(0, Infinity);
export const ANY_VALUE = takes(1, 1, "values", isFirst);
export const PATTERN = takes(1, 1, "pattern", isFirst);
export const OPTIONAL_PATTERN = takes(0, 1, "pattern", isFirst);
export const SOURCES = takes(0, Infinity, "sources", isSourceFunction);
export const FORWARDED = takes(0, Infinity, "forwarded");

/** Removes the block from the end of the arguments, and gives it. */
export function takeBlock(args: unknown[], isArgument?: Takes["isArgument"]): Block | undefined {
  const position = args.length - 1;
  if (position < 0) return undefined;
  const last = args[position];
  if (!isFunction(last) || isArgument?.(last, position)) return undefined;
  args.pop();
  return last;
}
