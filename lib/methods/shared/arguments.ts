import { checkArity } from "../../values/conversion.js";
import { type Block, isFunction, isGeneratorFunction, respondsTo } from "../../values/guards.js";
import { traced } from "../../values/trace.js";

export const enum Role {
  Values,
  Pattern,
  /** They reach the method wrapped as by `from`. */
  Sources,
  /** They are for the receiver's `each`. */
  Forwarded,
}

/** The arguments that a method takes besides its block. */
export interface Arity {
  readonly least: number;
  readonly most: number;
  readonly role: Role;
  /** In this many first places, a function is an argument and not the block: a pattern, a memo or a value. */
  readonly places: number;
}

export function takes(least: number, most: number, role: Role = Role.Values, places = 0): Arity {
  return { least, most, role, places };
}

/** What tsc and esbuild make of a generator function for an engine that has none. */
const COMPILED_GENERATOR = /^[^({]*\(\)\s*\{[^{]*\breturn \S*(Generator\S*|generator\S*)\(this,/;

function isSourceFunction(candidate: Block): boolean {
  return isGeneratorFunction(candidate) || COMPILED_GENERATOR.test(String(candidate));
}

export const NONE = takes(0, 0);
export const ONE = takes(1, 1);
export const OPTIONAL = takes(0, 1);
export const ANY = takes(0, Infinity);
export const ANY_VALUE = takes(1, 1, Role.Values, 1);
export const PATTERN = takes(1, 1, Role.Pattern, 1);
export const OPTIONAL_PATTERN = takes(0, 1, Role.Pattern, 1);
export const SOURCES = takes(0, Infinity, Role.Sources);
export const FORWARDED = takes(0, Infinity, Role.Forwarded);

/** Removes the block from the end of the arguments, and gives it. */
export function takeBlock(args: unknown[], { role, places } = NONE): Block | undefined {
  const last = args.length > places && args[args.length - 1];
  if (!isFunction(last) || (role === Role.Sources && isSourceFunction(last))) return undefined;
  args.pop();
  return last;
}

/** Once compiled and minified, a generator function in the last place cannot be told from a block. */
export function refusingGenerators(block: Block): Block {
  return (row) => {
    const answer = block(row);
    if (respondsTo(answer, "throw") && respondsTo(answer, "next")) {
      throw traced(
        new TypeError(
          "the block gave a generator: if it is a source, wrap it in from or fromAsync",
        ),
      );
    }
    return answer;
  };
}

/** Reads the arguments of `fetch`. Gives its block, or else one that answers with its fallback. */
export function takeFallback(args: unknown[]): Block | undefined {
  const block = takeBlock(args, ANY_VALUE);
  checkArity("fetch", args.length, 1, 2);
  return block ?? (args.length > 1 ? () => args[1] : undefined);
}
