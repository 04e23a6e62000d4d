import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.mjs";

// What the reference and the search take from the manual's tables. Specs run each row of those.

/** The cells of each row that has code, in the tables of a page or of one section. */
function rowsOf(page, section) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  return (section ? text.split(/^#+ /m).find((part) => part.startsWith(section)) : text)
    .split("\n")
    .filter((line) => line.startsWith("|") && line.includes("`"))
    .map((line) =>
      line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("\\|", "|")),
    );
}

const quotedNames = (cell) => [...cell.matchAll(/`([\w.]+)`/g)].map(([, name]) => name);
const calledNames = (cell) => [...cell.matchAll(/\.(\w+[?!]?)/g)].map(([, name]) => name);

/** The methods that keep JavaScript's meaning, where Ruby has another. */
export const CLASHES = rowsOf("porting.md", "Names that mean something else").map(
  ([owners, subject, difference, ruby, ours]) => ({
    owners: owners.split(", "),
    names: quotedNames(subject),
    subject,
    difference,
    ruby,
    ours,
    instead: calledNames(ours).at(-1),
  }),
);

/** For a name of ours, the tasks that it does and what lodash or JavaScript call them. */
export const OTHER_NAMES = rowsOf("lodash.md", "The same task").map(([task, theirs]) => ({
  names: quotedNames(task),
  task: task.split(":")[0],
  others: calledNames(theirs).slice(0, 1),
}));

/** Ruby's name and ours, from each row that is one call in both languages. */
export const PORTED_NAMES = rowsOf("porting.md")
  .map((cells) => cells.slice(-3, -1).map(calledNames))
  .filter((sides) => sides.every((names) => names.length === 1))
  .map((sides) => sides.flat());
