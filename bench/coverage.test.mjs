import { deepStrictEqual } from "node:assert";
import { test } from "node:test";
import { Enumerable, Lazy } from "ruby-enumerable";
import { ROWS } from "./rows/index.mjs";

/** Each runs the very code of the method after it. */
const ALIASES = {
  collect: "map",
  collectConcat: "flatMap",
  filter: "select",
  findAll: "select",
  detect: "find",
  reduce: "inject",
  member: "include",
  entries: "toA",
  enumFor: "toEnum",
};

const calls = ROWS.filter((row) => row.hand).map((row) => `${row.ours}`);

for (const [title, type, rows] of [
  ["Enumerable", Enumerable, calls.map((code) => code.replace(/(?<=\.lazy\(\)).*/s, ""))],
  ["Lazy", Lazy, calls.filter((code) => code.includes(".lazy()"))],
]) {
  test(`every method of ${title} has a row in the benchmark`, () => {
    const hasRow = (name) => rows.some((code) => code.includes(`.${ALIASES[name] ?? name}(`));
    deepStrictEqual(
      Object.getOwnPropertyNames(type.prototype).filter((name) => !hasRow(name)),
      ["constructor"],
    );
  });
}
