import * as library from "ruby-enumerable";
import { examples, named } from "../support/examples";
import { startReferee } from "../support/ruby";
import { RENAMED } from "../support/ruby-names";
import { answerTo, expectAnswer, outcomeOf } from "../support/run";
import { SOURCES } from "../support/sources";
import { shownExamples } from "../support/standalone";

let askRuby;
beforeAll(async () => {
  askRuby = await startReferee();
}, 60_000);

describe("the examples", () => {
  test.each(named(examples))("%s", (_, example) => {
    const { source, expected, ruby, rubyGives } = example;
    expectAnswer(example, source, outcomeOf(example), expected);
    if (ruby) expectAnswer(example, ruby, { answer: askRuby(ruby) }, rubyGives ?? expected);
    if (rubyGives) expect(rubyGives).not.toBe(expected);
  });
});

describe("the examples as the site shows them, without helpers", () => {
  const refuse = () => {
    throw new SyntaxError("a helper was called");
  };
  const noHelpers = { bag: refuse, sized: refuse, naturals: refuse };

  test("are most of the reference's", () => {
    expect(shownExamples.length).toBeGreaterThan(1000);
  });

  test.each(named(shownExamples))("%s", (_, example) => {
    const { source, expected, ruby, rubyGives } = example;
    expectAnswer(example, source, outcomeOf(example, noHelpers), expected);
    expectAnswer(example, ruby, { answer: askRuby(ruby) }, rubyGives ?? expected);
  });
});

describe("each method's file", () => {
  const ofMethods = examples.filter(({ file }) => file.includes("/"));
  const filesWithout = (test) =>
    [...library.from(ofMethods).groupBy(({ file }) => file)]
      .filter(([, group]) => !group.some(test))
      .map(([file]) => file);

  test("opens with an address in Ruby's reference", () => {
    expect(filesWithout(({ address }) => address)).toEqual([]);
  });

  test("has an example from there, which Ruby confirms", () => {
    expect(filesWithout(({ isFromReference, ruby }) => isFromReference && ruby)).toEqual([]);
  });
});

const FILES = new Set(examples.map(({ file }) => file));

/** On a List these names are JS's, which spec/examples/list covers. */
const JS_NAMES = /^enumerable\/(entries|filter|find|find-index|for-each|reduce|sort)$/;

function appliesTo(kind, { file, source, ruby, except }) {
  if (except === kind) return false;
  if (!file.startsWith("enumerable/") || !ruby || /\.(pulled|closed)/.test(source)) return false;
  if (kind === "List" && JS_NAMES.test(file)) return false;
  if (["Hash", "HashSet"].includes(kind) && /\/(entries|for-each)$/.test(file)) return false;
  const made = [];
  answerTo(source, { bag: (...items) => (made.push(items), SOURCES["a bare each"].make(items)) });
  return made.length > 0 && made.every(SOURCES[kind].holds ?? (() => true));
}

// Ruby gets the same kind of source, because its own answer may depend on that: a Hash selects a Hash.
describe.each(Object.keys(SOURCES).slice(1))("Enumerable's examples on %s", (kind) => {
  const bag = (...items) => SOURCES[kind].make(items);

  test.each(named(examples.filter((example) => appliesTo(kind, example))))("%s", (_, example) => {
    expectAnswer(example, example.source, outcomeOf(example, { bag }), askRuby(example.ruby, kind));
  });
});

describe("real Ruby's list of methods", () => {
  const camelCase = (name) =>
    name.replace("?", "").replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const fileName = (name) => name.replace("?", "").replaceAll("_", "-");
  const listOf = (code) => JSON.parse(askRuby(`${code}.map(&:to_s)`));

  test("has the 61 methods that the docs speak of", () => {
    expect(listOf("Enumerable.instance_methods")).toHaveLength(61);
  });

  test.each(Object.keys(SOURCES))("is all on %s", (kind) => {
    const collection = SOURCES[kind].make([]);
    const names = listOf("Enumerable.instance_methods").map(camelCase);
    expect(names.filter((name) => typeof collection[name] !== "function")).toEqual([]);
    expect(collection).toBeInstanceOf(library.Enumerable);
  });

  test.each([
    ["enumerable", "Enumerable.instance_methods"],
    ["enumerator", "(Enumerator.instance_methods(false) - [:+])"],
    ["lazy", "Enumerator::Lazy.instance_methods(false)"],
  ])("has a file of examples for each method in %s/", (folder, code) => {
    expect(listOf(code).filter((name) => !FILES.has(`${folder}/${fileName(name)}`))).toEqual([]);
  });
});

describe("real Ruby's Array, Hash, Set and Range", () => {
  /** The contract's exceptions. `to_js` is the WebAssembly build's own. */
  const LEFT_OUT =
    /^(pack|freeze|to_ary|to_hash|to_proc|deconstruct.*|==|eql\?|hash|<=>|===|to_s|inspect|to_js)$/;
  const CLASSES = {
    Array: [library.List.of(), "list"],
    Hash: [new library.Hash(), "hash"],
    Set: [new library.HashSet(), "hash-set"],
    Range: [library.range(1, 2), "range"],
  };
  const usual = (name) =>
    name
      .replace("?", "")
      .replace("!", "InPlace")
      .replace(/_(.)/g, (_, letter) => letter.toUpperCase());

  describe.each(Object.entries(CLASSES))("%s", (type, [ours, folder]) => {
    const names = () =>
      JSON.parse(askRuby(`${type}.instance_methods(false).map(&:to_s)`))
        .filter((name) => !LEFT_OUT.test(name))
        .map((name) => RENAMED[type][name] ?? usual(name));

    test("has every method here", () => {
      expect(names().length).toBeGreaterThan(15);
      expect(names().filter((name) => !(name in ours))).toEqual([]);
    });

    test("has a file of examples for each method", () => {
      const fileOf = (name) => `${folder}/${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
      expect(names().filter((name) => !FILES.has(fileOf(name)))).toEqual([]);
    });

    test("has an example that Ruby confirms for each method that JS and Enumerable lack", () => {
      const confirmed = examples.filter(({ file, ruby }) => ruby && file.startsWith(`${folder}/`));
      const isInherited = (name) =>
        [[], new Map(), library.Enumerable.prototype].some((base) => name in base);
      const isShown = (name) => confirmed.some(({ source }) => source.includes(name));
      expect(names().filter((name) => !isInherited(name) && !isShown(name))).toEqual([]);
    });
  });
});
