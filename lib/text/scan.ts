import { listOf, make } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { toText } from "../values/conversion.js";
import { ArgumentError } from "../values/errors.js";
import { traced } from "../values/trace.js";
import { afterCodePoint, matchFrom, searchFor } from "./searching.js";

/** Whether a pattern has groups. A subclass may hide some from its matches, so only a match can tell. */
function hasGroups(search: RegExp, text: string): boolean | undefined {
  const isSubclass =
    Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(search))) !== null;
  const match = isSubclass
    ? matchFrom(search, text, 0)
    : new RegExp(`|${search.source}`, search.flags).exec("");
  return match ? match.length > 1 : undefined;
}

function allMatches<T>(text: string, search: RegExp, read: (match: RegExpExecArray) => T): List<T> {
  const found: T[] = [];
  for (let match = matchFrom(search, text, 0); match !== null;) {
    found.push(read(match));
    const end = match.index + match[0].length;
    match = matchFrom(search, text, match[0] === "" ? afterCodePoint(text, end) : end);
  }
  return make.listFromFresh(found) as List<T>;
}

/**
 * Finds every match of a pattern in a string, as Ruby's `String#scan` does. No match gives an empty List.
 * For a pattern with capture groups, use `scanGroups`.
 * @param text The string to search.
 * @param pattern A string, or a RegExp without groups. It needs no `g` flag.
 * @throws ArgumentError if the pattern has groups; TypeError if `text` is not a string.
 * @example
 * scan("the cat and the hat", /\w+/).tally(); // => {"the" => 2, "cat" => 1, "and" => 1, "hat" => 1}
 */
export function scan(text: string, pattern: string | RegExp): List<string> {
  const search = searchFor(pattern);
  if (hasGroups(search, toText(text)) === true) {
    throw traced(
      new ArgumentError(`/${search.source}/ has groups: use scanGroups, or write them as (?:…)`),
    );
  }
  return allMatches(text, search, (match) => match[0]);
}

/**
 * Finds every match of a pattern in a string, and gives the capture groups of each. It is Ruby's
 * `String#scan` for a pattern with groups. A group that took no part in a match is `undefined`.
 * @param text The string to search.
 * @param pattern A RegExp with at least one group. It needs no `g` flag.
 * @throws ArgumentError if the pattern has no groups; TypeError if `text` is not a string.
 * @example
 * scanGroups("width=3 height=4", /(\w+)=(\d+)/); // => [["width", "3"], ["height", "4"]]
 */
export function scanGroups(text: string, pattern: string | RegExp): List<List<string | undefined>> {
  const search = searchFor(pattern);
  if (hasGroups(search, toText(text)) === false) {
    throw traced(new ArgumentError(`/${search.source}/ has no groups: use scan`));
  }
  return allMatches(text, search, (match) => listOf<string | undefined>(match, 1));
}
