import * as library from "ruby-enumerable";
import { examples, named } from "./support/examples";
import { startReferee } from "./support/ruby";
import { answerTo } from "./support/run";
import { SOURCES } from "./support/sources";

let askRuby;
beforeAll(async () => {
  askRuby = await startReferee();
}, 60_000);

describe("the examples", () => {
  test.each(named(examples))("%s", (_, { source, expected, ruby, rubyGives }) => {
    expect(answerTo(source)).toBe(expected);
    if (ruby) expect(askRuby(ruby)).toBe(rubyGives ?? expected);
    if (rubyGives) expect(rubyGives).not.toBe(expected);
  });
});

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

  test.each(named(examples.filter((example) => appliesTo(kind, example))))(
    "%s",
    (_, { source, ruby }) => {
      expect(answerTo(source, { bag })).toBe(askRuby(ruby, kind));
    },
  );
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
    const files = new Set(examples.map(({ file }) => file));
    expect(listOf(code).filter((name) => !files.has(`${folder}/${fileName(name)}`))).toEqual([]);
  });
});
