import { make } from "../algorithms/results.js";
import type { List } from "../collections/list/list.js";
import { toText, wrongType } from "../values/conversion.js";
import { isPlainObject, isTruthy } from "../values/guards.js";

/**
 * Splits a string into its lines, as Ruby's `String#lines` does. Each keeps its line break, and a break at
 * the end of the text starts no empty line.
 * @param text The string to split.
 * @param options With `chomp: true`, each line loses its `\n` or `\r\n`.
 * @throws TypeError if `text` is not a string.
 * @example
 * lines("one\ntwo\n"); // => ["one\n", "two\n"]
 * lines("one\r\ntwo\n", { chomp: true }); // => ["one", "two"]
 */
export function lines(
  text: string,
  options: { readonly chomp?: boolean | undefined } = {},
): List<string> {
  const { length } = toText(text);
  if (!isPlainObject(options) || Object.keys(options).some((name) => name !== "chomp")) {
    throw wrongType(options, "{ chomp: boolean }");
  }
  const chomps = isTruthy(options.chomp);
  const found: string[] = [];
  let start = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
    const contentEnd = text[end - 1] === "\r" ? end - 1 : end;
    found.push(text.slice(start, chomps ? contentEnd : end + 1));
    start = end + 1;
  }
  if (start < length) found.push(text.slice(start));
  return make.listFromFresh(found) as List<string>;
}
