import { readFileSync } from "node:fs";
import { join } from "node:path";
import _ from "lodash";
import ts from "typescript";
import { answerTo } from "../spec/support/run";
import { compile, errorsOf, ROOT } from "../spec/support/snippets";

// The tables of docs/lodash.md, on the real lodash.

const page = readFileSync(join(ROOT, "docs/lodash.md"), "utf8");
const [, imports, values] = /```ts\n(import .*?;)\n(.*?)```/s.exec(page);

/** The last cells of each row, without their quotes. */
const rowsIn = (text, count) =>
  text
    .split("\n")
    .filter((line) => line.startsWith("|"))
    .slice(2)
    .map((line) =>
      line
        .split("|")
        .slice(-count - 1, -1)
        .map((cell) => cell.trim().slice(1, -1)),
    );

const [trapsText, tasksText] = page.split("## The same task");
const traps = rowsIn(trapsText, 4);
const tasks = rowsIn(tasksText, 3).map(([theirs, ours, result]) => [theirs, result, ours, result]);
const rows = [...traps, ...tasks];

const answerOf = (source) =>
  answerTo(
    `{ ${ts.transpile(`${values}\nreturn ${source};`, { target: ts.ScriptTarget.ES2022 })} }`,
    { _ },
  );

test("both tables are read", () => {
  expect(traps.length).toBeGreaterThan(10);
  expect(tasks.length).toBeGreaterThan(40);
});

test.each(rows)("%s gives %s, and %s gives %s", (theirs, theirResult, ours, ourResult) => {
  expect([answerOf(theirs), answerOf(ours)]).toEqual([theirResult, ourResult]);
});

test("our side of each row compiles", () => {
  const statements = rows.map(([, , ours]) => `void (${ours});`).join("\n");
  expect(errorsOf(compile([["rows", `${imports}\n${values}\n${statements}`]]))).toBe("");
}, 60_000);
