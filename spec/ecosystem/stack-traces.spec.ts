import * as library from "ruby-enumerable";
import * as asynchronous from "ruby-enumerable/async";
import { printedBy } from "../support/built";
import { examples } from "../support/examples";
import { attempt } from "../support/fixtures";
import { expectAnswer, outcomeOf } from "../support/run";

const framesOf = ({ stack }) => stack.split("\n").filter((line) => /^\s+at /.test(line));

test("every method bears its own name", () => {
  const classes = Object.values({ ...library, ...asynchronous }).filter((type) => type.prototype);
  const methods = classes
    .flatMap(({ prototype }) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(([name, { value }]) => name !== "constructor" && typeof value === "function");
  expect(methods.length).toBeGreaterThan(500);
  expect(methods.filter(([name, { value }]) => value.name !== name).map(([name]) => name)).toEqual(
    [],
  );
});

test("each error that an example meets shows the example within ten frames", () => {
  const raised = examples.flatMap((example) =>
    outcomeOf(example).errors.map((error) => ({ error, example })),
  );
  const hidden = raised.filter(
    ({ error }) =>
      // The fixtures' own errors, and those of a Lazy that runs only when it is shown, have other callers.
      !/\.txt:|spec.support.(fixtures|show)/.test(
        framesOf(error)
          .slice(0, 10)
          .join()
          .replace(/at attempt.*/, ""),
      ),
  );
  expect(raised.length).toBeGreaterThan(400);
  expect(hidden.map(({ example }) => example.source)).toEqual([]);
});

/** The frames of a call's error in the built package, where no source map renames them. */
function builtFramesOf(call) {
  const script = `const { from, Hash, range } = require("ruby-enumerable");
    function caller() { ${call}; }
    try { caller(); } catch ({ stack }) { console.log(stack); }`;
  return framesOf({ stack: printedBy(script) });
}

test.each([
  ["from([{ n: 1 }, { n: null }]).maxBy((x) => x.n)", "maxBy"],
  ["from(new Set([[[1]], [['a']]])).sortBy().withIndex((x) => x)", "withIndex"],
  ["from(range(1, 2000).inject([], (inner) => [inner])).toSet()", "toSet"],
])("in the built package, %s shows its method and then its caller", (call, name) => {
  expect(builtFramesOf(call).slice(0, 2).join()).toMatch(new RegExp(`\\.${name} .*at caller `));
});

test("an error from a block keeps its own stack, which names the method", () => {
  const frames = builtFramesOf("from([1]).groupBy(function block() { new Hash().fetch(1) })");
  expect(frames.join()).toMatch(/\.fetch .*at block .*\.groupBy .*at caller /);
});

test("a failing example shows its place, its source and the real error", () => {
  const example = { path: "some.txt", line: 7, source: "bag(1).map((n) => n.x.y)" };
  const failure = attempt(() => expectAnswer(example, example.source, outcomeOf(example), "[1]"));
  expect(failure.message).toBe(
    `some.txt:7\n  ${example.source}\nExpected: [1]\nReceived: raises TypeError`,
  );
  expect(failure.cause.stack).toMatch(/reading 'y'.*\n.*some\.txt:7:/);
});
