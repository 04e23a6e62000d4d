import { execFileSync } from "node:child_process";
import { Enumerable, Enumerator, from, Lazy, range } from "ruby-enumerable";
import { ROOT } from "../support/snippets";
import { attempt, boom } from "../support/fixtures";

/** The name of the error of each expression, in a Node whose heap has this many megabytes. */
function errorsOf(expressions, megabytes) {
  const script = `const { Enumerator, from, List, range, times, toList } = require("ruby-enumerable");
    const { fromAsync } = require("ruby-enumerable/async");
    const many = range(1, 2e8);
    (async () => {
      for (const action of [${expressions.map((code) => `async () => ${code}`)}]) {
        console.log(await action().then(() => "none", (error) => error.name));
      }
    })()`;
  const options = { cwd: ROOT, encoding: "utf8" };
  return execFileSync(
    process.execPath,
    [`--max-old-space-size=${megabytes}`, "-e", script],
    options,
  )
    .trim()
    .split("\n");
}

test("a result that is known to be too long is refused before any element is made", () => {
  const expressions = [
    ..."toA() toArray() entries() sort() zip([]) drop(1) first(2e8) take(2e8) last(2e8) min(2e8) max(2e8)"
      .split(" ")
      .map((call) => `many.${call}`),
    ..."each() lazy() eachWithIndex() eachSlice(1) reverseEach() step(1) chain([1]) map()"
      .split(" ")
      .map((call) => `many.${call}.toA()`),
    "from(many).toA()",
    "fromAsync(many).toArray()",
    "fromAsync(many).lazy().drop(1).force()",
    "range(1, null).first(2e8)",
    "range(1, null).lazy().take(2e8).toA()",
    "times(2e8).toA()",
    "from([1]).cycle(2e8).toA()",
    "range(1, 12).toA().permutation().toA()",
    "Enumerator.product(range(1, 2e4), range(1, 2e4)).toA()",
    "List.from({ length: 2e8 })",
    "List.from(many)",
    "toList(many)",
    "List.of(0).repeat(2e8)",
    "List.of().store(2e8, 1)",
  ];
  const errors = errorsOf(expressions, 40);
  expect(expressions.filter((_, at) => errors[at] !== "RangeError")).toEqual([]);
}, 60_000);

test("a List that outgrows an array is a RangeError", () => {
  const grow = (call) => `(globalThis.long ??= List.of(0).repeat(1e8)).${call}`;
  expect(errorsOf(["append(1)", "prepend(1)", "insert(0, 1)"].map(grow), 3000)).toEqual(
    Array(3).fill("RangeError"),
  );
}, 120_000);

test("a block, or a size of the user's, keeps a long call from being refused", () => {
  const many = range(1, 2e8);
  const host = Object.assign(new (class extends Enumerable {})(), { size: 2e8, each: () => [1] });
  const calls = [
    () => many.map(boom),
    () => many.lazy().map(boom).toA(),
    () => new Lazy(many, boom, 2e8).toA(),
  ];
  expect(calls.map((call) => attempt(call).message)).toEqual(["boom", "boom", "boom"]);
  const sources = [host, from(host), host.lazy(), new Enumerator(() => [1].values(), 2e8)];
  expect(sources.map((source) => source.toA())).toEqual([[1], [1], [1], [1]]);
  expect(many.first(2)).toEqual([1, 2]);
});
