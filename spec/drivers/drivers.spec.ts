import fc from "fast-check";
import { Enumerable, from, Lazy, List, loop } from "ruby-enumerable";
import { AsyncEnumerator, fromAsync } from "ruby-enumerable/async";
import { AsyncBag, Bag } from "../support/fixtures";
import { show } from "../support/show";

// A loop reads an array by index and a generator by `for…of`; a chain goes through a Pipeline; and
// the async driver and `next` run a loop on one element at a time. All must answer alike. The methods
// are read off the prototypes, and each is tried in every form, so a new one is checked unasked.

const BLOCK = Symbol("block");
const ARGUMENTS = [[], [2], ["a"], [NaN], [0.5], ["+"], ["*"], [0, "+"], [/a/], [[1, 2]]];
const FORMS = [...ARGUMENTS, ...[[], [2], [/a/], [[1, 2]]].map((args) => [...args, BLOCK])];

const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double(), fc.integer());
const mixed = fc.oneof(
  number,
  fc.constantFrom("a", "b", "", null, undefined, false, 1n, -0, NaN, [1]),
);
const pair = fc.tuple(fc.nat(3), fc.nat(3));
const RANDOM_LISTS = fc.sample(
  fc.oneof(
    ...[number, fc.nat(3), fc.string({ maxLength: 1 }), mixed, pair].map((item) =>
      fc.array(item, { maxLength: 30, size: "max" }),
    ),
  ),
  { seed: 1, numRuns: 20 },
);
const LISTS = [[], [2], ["a"], ...RANDOM_LISTS];

/** Blocks whose answers vary along a pass, and one that lets every search run to the end. */
const ANSWERS = [
  (values) => values.at(-1),
  (_, count) => (count % 4 === 3 ? undefined : count % 3),
  () => false,
];

const methodsOf = ({ prototype }) =>
  Object.getOwnPropertyNames(prototype).filter((name) => name !== "constructor");

const generated = (items) =>
  from(function* () {
    yield* items;
  });

/** The answer of one call, and what its block was given. An enumerator answers with its first elements. */
async function outcome(source, name, form, answer) {
  const log = [];
  const block = (...values) => {
    if (log.push(values) > 100) throw new Error("endless");
    return answer(values, log.length);
  };
  try {
    const result = await source[name](...form.map((arg) => (arg === BLOCK ? block : arg)));
    if (result === source) return show(["itself", log]);
    return show([
      result?.peek || result instanceof AsyncEnumerator ? await result.first(40) : result,
      log,
    ]);
  } catch (error) {
    return show([error, log]);
  }
}

async function expectAlike(name, reference, others) {
  for (const form of FORMS) {
    // A form that the method refuses even without elements needs no more than that.
    const isRefused = (await outcome(reference([]), name, form, ANSWERS[0])).startsWith("[raises");
    for (const answer of form.includes(BLOCK) ? ANSWERS : [undefined]) {
      for (const items of isRefused ? [[]] : LISTS) {
        const expected = await outcome(reference(items), name, form, answer);
        for (const [kind, make] of Object.entries(others)) {
          const actual = await outcome(make(items), name, form, answer);
          if (actual === expected) continue;
          const call = `${name}(${form.map(String)}) on ${kind} of ${show(items)}`;
          expect({ call, answer: actual }).toEqual({ call, answer: expected });
        }
      }
    }
  }
}

/** On a List these are JS's, or Array's own. */
const JS_NAMES = /^(entries|filter|find|findIndex|flatMap|forEach|map|minmax|reduce|sort|toA)$/;

/** With a name as their argument, these call another method. */
const BY_NAME = ["toEnum", "enumFor"];

test.each(methodsOf(Enumerable).filter((name) => !BY_NAME.includes(name)))(
  "%s answers alike on every driver",
  (name) =>
    expectAlike(name, generated, {
      "an array": (items) => from(items),
      "an each": (items) => new Bag(items),
      ...(!JS_NAMES.test(name) && { "a List": (items) => List.from(items) }),
      "a pipeline": (items) =>
        from(
          from(items)
            .lazy()
            .map((item) => item),
        ),
      "an async array": (items) => fromAsync(items),
      "an async each": (items) => new AsyncBag(items),
    }),
  30_000,
);

test.each(methodsOf(Lazy))(
  "lazy %s answers alike on every driver",
  (name) =>
    expectAlike(name, (items) => generated(items).lazy(), {
      "an array": (items) => from(items).lazy(),
      "an async each": (items) => new AsyncBag(items).lazy(),
    }),
  30_000,
);

test("each method that takes a block answers alike when next and feed stand in for it", () => {
  const takesBlock = (name) => {
    try {
      return from([1])[name]().peek && !/^(lazy|chain|cycle|chunk|toEnum|enumFor)$/.test(name);
    } catch {
      return false;
    }
  };
  const names = methodsOf(Enumerable).filter(takesBlock);
  expect(names.length).toBeGreaterThan(20);
  for (const name of names) {
    for (const items of LISTS) {
      let count = 0;
      const direct = from(items)[name](() => ++count % 3 || 0);
      const stepped = from(items)[name]();
      count = 0;
      const fed = loop(() => {
        stepped.next();
        stepped.feed(++count % 3 || 0);
      });
      expect([name, show(fed)]).toEqual([name, show(direct)]);
    }
  }
});
