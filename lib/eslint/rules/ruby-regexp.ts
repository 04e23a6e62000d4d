import { lineAnchorIn, rubyOnlySyntax } from "../../values/ruby-regexp.js";
import { after } from "../edits.js";
import type { LintedFile } from "../file.js";
import { typedRule } from "../rule.js";
import { is, nameOf, type Node } from "../syntax.js";

const IN_JS: Record<string, string | undefined> = {
  "\\A": "^, without the m flag",
  "\\z": "$, without the m flag",
  "\\Z": "(?=\\n?$), without the m flag",
  "\\h": "[0-9a-fA-F]",
  "\\H": "[^0-9a-fA-F]",
  "\\R": "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])",
  "\\e": "\\x1b",
  "\\a": "\\x07",
};

function fixFor(syntax: string): string {
  if (syntax.startsWith("[:")) {
    return "Write a class such as \\p{Alphabetic} or [a-z], with the u flag for \\p.";
  }
  if (/^\\[pPu]/.test(syntax)) return "Add the u flag.";
  if (syntax.startsWith("{,")) return `Write {0${syntax.slice(1)}.`;
  const own = IN_JS[syntax];
  return own
    ? `Write ${own}.`
    : "Rewrite the pattern without it, or translate it with oniguruma-to-es.";
}

const TAKES_PATTERN = /^(grepV?|all|any|none|one|slice(Before|After))$/;
const FUNCTIONS = /^(split|scan|scanGroups|matches)$/;

function isGivenToPackage(node: Node, file: LintedFile): boolean {
  const { parent } = node;
  if (!is(parent, "CallExpression") || parent.callee === node) return false;
  if (FUNCTIONS.test(file.exportNamedBy(parent.callee) ?? "")) return true;
  return (
    is(parent.callee, "MemberExpression") &&
    TAKES_PATTERN.test(nameOf(parent) ?? "") &&
    file.types.isEnumerable(parent.callee.object)
  );
}

export const rubyRegExp = typedRule(
  "Disallow a regular expression that means something else than it did in Ruby",
  {
    syntax: "{{syntax}} is Ruby's syntax, and JS reads it as plain text. {{fix}}",
    anchor:
      "Ruby's {{anchor}} matches at every line, and JS's only with the m flag. Without it, this is Ruby's \\A or \\z.",
  },
  (file, report) => ({
    Literal(node): void {
      if (!("regex" in node)) return;
      const { pattern, flags } = node.regex;
      const syntax = rubyOnlySyntax(pattern, flags);
      if (syntax) {
        return report({ node, messageId: "syntax", data: { syntax, fix: fixFor(syntax) } });
      }
      const anchor = file.isStrict && !flags.includes("m") && lineAnchorIn(pattern);
      if (!anchor || !file.flow.placesOf(node).some((place) => isGivenToPackage(place, file))) {
        return;
      }
      const fixes = [{ label: "the m flag", edits: [after(node, "m")] }];
      report({
        node,
        messageId: "anchor",
        data: { anchor },
        guess: `Ruby's pattern has ${anchor} too`,
        fixes,
      });
    },
  }),
);
