import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Enumerable, Lazy } from "ruby-enumerable";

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

const script =
  'import("./bench/rows/index.mjs").then(({ ROWS }) => console.log(JSON.stringify(ROWS.filter((row) => row.hand).map((row) => `${row.ours}`))))';
const calls = JSON.parse(
  execFileSync(process.execPath, ["-e", script], {
    cwd: join(__dirname, "../.."),
    encoding: "utf8",
  }),
);

test.each([
  ["Enumerable", Enumerable, calls.map((code) => code.replace(/(?<=\.lazy\(\)).*/s, ""))],
  ["Lazy", Lazy, calls.filter((code) => code.includes(".lazy()"))],
])("every method of %s has a row in the benchmark", (_, type, rows) => {
  const names = Object.getOwnPropertyNames(type.prototype).filter((name) => name !== "constructor");
  expect(
    names.filter((name) => !rows.some((code) => code.includes(`.${ALIASES[name] ?? name}(`))),
  ).toEqual([]);
});
