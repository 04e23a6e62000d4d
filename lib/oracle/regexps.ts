import { ambiguousSyntax, lineAnchorIn, rubyOnlySyntax } from "../values/ruby-regexp.js";
import type { WireNode } from "./wire.js";

/** The RegExp that means what Ruby's does, or else why there is none. */
export function regExpOf([, source, [ignoresCase, isDotAll, isExtended]]: WireNode):
  RegExp | string {
  const syntax = rubyOnlySyntax(source) ?? lineAnchorIn(source) ?? ambiguousSyntax(source);
  const refusal = (cause: string): string =>
    `the Regexp /${source}/ cannot come back from Ruby, since ${cause} means something else in JS: give its source, or what it matches`;
  if (isExtended || syntax) return refusal(syntax ?? "the flag x");
  try {
    return new RegExp(source, (ignoresCase ? "i" : "") + (isDotAll ? "s" : ""));
  } catch {
    return refusal("its text");
  }
}
