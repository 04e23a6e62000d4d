// Breaks the overrides of three sound classes in every small way, and counts how many of the mutants
// the conformance kit catches. Whether a mutant changes behaviour is judged without the kit: by random
// calls on it and on its original.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import fc from "fast-check";
import ts from "typescript";

const require = createRequire(new URL("../../package.json", import.meta.url));
const { Enumerator, Hash, inspect } = require("ruby-enumerable");
const { checkEnumerable } = require("ruby-enumerable/conformance");

const text = readFileSync(new URL("../../spec/support/sound-classes.ts", import.meta.url), "utf8");

const BUILDERS = {
  Pages: { changes: [(pages) => pages.add(5)] },
  SortedBag: { holds: "bag" },
  FromScratch: {},
};

const SWAPS = {
  "+": ["-"],
  "-": ["+"],
  "*": ["+", "/"],
  "/": ["*"],
  ">>": ["<<"],
  "<": ["<=", ">="],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "===": ["!=="],
  "!==": ["==="],
  "&&": ["||"],
  "||": ["&&"],
  "??=": ["||=", "="],
};

/** The texts that could stand in a node's place. */
function replacementsOf(node) {
  const own = node.getText();
  if (ts.isNumericLiteral(node)) return [`${+own + 1}`, `(${+own - 1})`];
  if (ts.isBinaryExpression(node.parent) && node === node.parent.operatorToken) {
    return SWAPS[own] ?? [];
  }
  if (ts.isExpressionStatement(node) || ts.isIfStatement(node)) return [";"];
  if (ts.isReturnStatement(node)) return ["return;"];
  if (
    node === node.parent.condition ||
    (ts.isIfStatement(node.parent) && node === node.parent.expression)
  ) {
    return ["true", "false"];
  }
  if (ts.isSpreadElement(node)) return ["args[0]", "...[]"];
  if (ts.isCallExpression(node)) {
    const receiver = node.expression.expression?.getText();
    return [receiver, node.arguments[0]?.getText()].filter(
      (part) => part && !/^(super|\.\.\.)/.test(part),
    );
  }
  return { ceil: ["floor"], pop: ["shift"], push: ["unshift"] }[own] ?? [];
}

function* mutantsOf(node) {
  for (const replacement of replacementsOf(node)) {
    const line = text.slice(0, node.getStart()).split("\n").length;
    const code = text.slice(0, node.getStart()) + replacement + text.slice(node.end);
    yield { code, title: `line ${line}: ${node.getText().slice(0, 50)} -> ${replacement}` };
  }
  for (const child of node.getChildren()) yield* mutantsOf(child);
}

/** A mutant may loop for ever, so each loop counts its rounds. */
function load(code, name) {
  const guarded = code
    .replace(/while \(/g, "while (tick() && ")
    .replace(/(for \(let [^;]*;)(?! ;)/g, "$1 tick() &&");
  const { outputText } = ts.transpileModule(guarded, {
    compilerOptions: { module: "commonjs", target: "es2022" },
  });
  let rounds = 0;
  const tick = () => {
    if (++rounds > 2000) throw new Error("endless");
    return true;
  };
  const exports = {};
  compileFunction(outputText, ["exports", "require", "tick"])(exports, require, tick);
  const { prototype } = exports[name];
  for (const method of Object.keys(FORMS).filter((method) => Object.hasOwn(prototype, method))) {
    const body = prototype[method];
    prototype[method] = function (...args) {
      rounds = 0;
      return body.apply(this, args);
    };
  }
  return (elements) => new exports[name](elements);
}

const number = fc.integer({ min: -20, max: 120 });
const BLOCKS = [
  (n) => n % 3 === 0,
  (n) => (n > 5 ? n : null),
  (n) => n % 2,
  (n) => (n < 50 ? 0 : undefined),
];
const test = fc.constantFrom(...BLOCKS);
const count = fc.oneof(fc.integer({ min: -1, max: 15 }), fc.constant(undefined));
const order = fc.constant((a, b) => (a % 5) - (b % 5));
const fold = fc.constantFrom("+", "*", (memo, n) => `${memo},${n}`);
const FORMS = {
  add: [[number]],
  count: [[], [number], [test]],
  first: [[], [count]],
  sum: [[], [number], [number, fc.constant((n) => -n)]],
  toA: [[]],
  reverseEach: [[], [test]],
  include: [[number], [fc.constantFrom(undefined, "3")]],
  min: [[], [count], [order], [count, order]],
  max: [[], [count], [order], [count, order]],
  sort: [[], [order]],
  tally: [[], [fc.constant(Hash)]],
  select: [[test]],
  takeWhile: [[test]],
  inject: [[fold], [number, fold]],
  drop: [[count]],
};

/** All that a series of calls shows. Each result is emptied, as a caller may do. */
function transcript(build, [elements, calls]) {
  const lines = [];
  try {
    const subject = build([...elements]);
    for (const [name, ...given] of calls) {
      const noting =
        (block) =>
        (...values) => (lines.push(values), block(...values));
      const args = given.map((arg) =>
        arg === Hash ? new Hash({ a: 1 }) : BLOCKS.includes(arg) ? noting(arg) : arg,
      );
      try {
        const result = subject[name](...args);
        lines.push(
          result?.constructor.name,
          inspect(result instanceof Enumerator ? result.toA() : result),
        );
        if (Array.isArray(result)) result.length = 0;
      } catch (error) {
        lines.push(error.name);
      }
    }
  } catch (error) {
    lines.push(error.name);
  }
  return inspect(lines);
}

function isCaught(build, options) {
  try {
    return !checkEnumerable({ build, samples: [3, 1, 4], ...options }).ok;
  } catch {
    return true;
  }
}

const file = ts.createSourceFile("classes.ts", text, ts.ScriptTarget.Latest, true);
for (const [name, options] of Object.entries(BUILDERS)) {
  const original = load(text, name);
  if (isCaught(original, options)) throw new Error(`the kit fails the sound ${name}`);
  const { members } = file.statements.find((node) => node.name?.text === name);
  const methods = members.filter(
    (member) => ts.isMethodDeclaration(member) && member.name.text !== "each",
  );
  const call = fc.oneof(
    ...methods.flatMap(({ name }) =>
      (FORMS[name.text] ?? []).map((form) => fc.tuple(fc.constant(name.text), ...form)),
    ),
  );
  const program = fc.tuple(
    fc.array(number, { maxLength: 14, size: "max" }),
    fc.array(call, { maxLength: 6 }),
  );
  const programs = fc
    .sample(program, { seed: 32, numRuns: 3000 })
    .map((one) => [one, transcript(original, one)]);
  const totals = { changing: 0, caught: 0, others: 0, othersReported: 0 };
  for (const { code, title } of methods.flatMap(({ body }) => [...mutantsOf(body)])) {
    const mutant = load(code, name);
    const changes = programs.some(([one, expected]) => transcript(mutant, one) !== expected);
    const caught = isCaught(mutant, options);
    totals[changes ? "changing" : "others"]++;
    if (caught) totals[changes ? "caught" : "othersReported"]++;
    if (changes !== caught) {
      console.log(`  ${caught ? "reported only by the kit" : "missed"}, ${title}`);
    }
  }
  console.log(name, totals);
}
