import { make } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { checkArity, toInteger, toText } from "../values/conversion.js";
import { afterCodePoint, matchFrom, searchFor } from "./searching.js";

// Ruby's whitespace is ASCII only, unlike JS's `\s`.
const BLANKS = /[ \t-\r]+/;
const LEADING_BLANKS = /^[ \t-\r]+/;

/** Cuts a text into at most `most` fields, and puts what a separator's groups captured between them. */
function fieldsOf(text: string, separator: RegExp, most: number): string[] {
  const fields: string[] = [];
  let start = 0;
  for (let count = 1; count < most; count++) {
    let match = matchFrom(separator, text, start);
    // An empty separator cuts nothing off at the start of a field.
    if (match?.[0] === "" && match.index === start) {
      match = matchFrom(separator, text, afterCodePoint(text, start));
    }
    if (match === null) break;
    fields.push(text.slice(start, match.index));
    for (let group = 1; group < match.length; group++) {
      if (match[group] !== undefined) fields.push(match[group]);
    }
    start = match.index + match[0].length;
  }
  fields.push(text.slice(start));
  return fields;
}

function cut(text: string, pattern: unknown, most: number): string[] {
  const isByBlanks = pattern === " " && most > 1;
  const rest = isByBlanks ? text.replace(LEADING_BLANKS, "") : text;
  const separator = isByBlanks ? BLANKS : pattern;
  // Here JS's own split cuts in the same places, several times as fast.
  if (most === Infinity && (isByBlanks || (typeof separator === "string" && separator !== ""))) {
    return rest.split(separator as string | RegExp);
  }
  return fieldsOf(rest, searchFor(separator), most);
}

/**
 * Splits a string into a List of fields, as Ruby's `String#split` does. Unlike JavaScript's `split`, it
 * drops empty fields at the end, and a limit keeps the rest of the text in the last field.
 * @param text The string to split.
 * @param pattern The separator, a string or a RegExp. What its groups capture is kept among the fields.
 * Without it, or with `" "`, the text is split at runs of whitespace.
 * @param limit The most fields to make. A negative one means no limit. With either, empty fields at the end stay.
 * @throws TypeError if `text` is not a string.
 * @example
 * split(" to  be\n"); // => ["to", "be"]
 * split("a,b,,", ","); // => ["a", "b"]
 * split("key=a=b", "=", 2); // => ["key", "a=b"]
 */
export function split(text: string, pattern?: string | RegExp | null, limit?: number): List<string>;
export function split(text: unknown, ...args: unknown[]): unknown {
  checkArity("split", args.length + 1, 1, 3);
  const limit = args.length > 1 ? toInteger(args[1]) : 0;
  const fields = cut(toText(text), args[0] ?? " ", limit > 0 ? limit : Infinity);
  if (text === "") return make.list(0);
  while (limit === 0 && fields.at(-1) === "") fields.pop();
  return make.listFromFresh(fields);
}
