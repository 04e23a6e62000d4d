import { wrongType } from "../values/conversion.js";
import { isRegExp } from "../values/guards.js";
import { copyOfRegExp } from "../values/regexps.js";

/** A private, global RegExp for a pattern. A string matches itself. */
export function searchFor(pattern: unknown): RegExp {
  if (typeof pattern === "string") {
    return new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "g");
  }
  if (!isRegExp(pattern)) throw wrongType(pattern, "a string or a RegExp");
  return copyOfRegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
}

const isPairAt = (text: string, at: number): boolean => (text.codePointAt(at) ?? 0) > 0xffff;

export function afterCodePoint(text: string, at: number): number {
  return at + (isPairAt(text, at) ? 2 : 1);
}

/** The first match from `start` on. An empty one between the halves of a code point does not count. */
export function matchFrom(search: RegExp, text: string, start: number): RegExpExecArray | null {
  search.lastIndex = start;
  const match = search.exec(text);
  const cutsPair = match?.[0] === "" && isPairAt(text, match.index - 1);
  return cutsPair ? matchFrom(search, text, match.index + 1) : match;
}
