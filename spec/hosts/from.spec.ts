import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Enumerable, from, Hash, List, range } from "ruby-enumerable";
import { bag, naturals } from "../support/fixtures";

function* pair() {
  yield* [1, 2];
}

describe("from", () => {
  test.each([
    ["an array", [1, 2], [1, 2], 2],
    ["a List", List.of(1, 2), [1, 2], 2],
    ["a typed array", Uint8Array.of(1, 2), [1, 2], 2],
    ["a string, by code point", "a😀", ["a", "😀"], 2],
    ["a Set", new Set([1]), [1], 1],
    ["a Map, as pairs", new Map([[1, 2]]), [[1, 2]], 1],
    ["an Enumerable", bag(1, 2), [1, 2], undefined],
    ["an Enumerator", range(1, 2).eachSlice(1), [[1], [2]], 2],
    ["an object with each", { each: pair, size: 2 }, [1, 2], 2],
    ["a generator function", pair, [1, 2], undefined],
    ["a plain object, as pairs", { size: 9 }, [["size", 9]], 1],
    [
      "an iterable before its each",
      { each: pair, [Symbol.iterator]: () => [9].values() },
      [9],
      undefined,
    ],
  ])("reads %s, again and again", (_, source, elements, size) => {
    const wrapper = from(source);
    expect([wrapper.toA(), [...wrapper], wrapper.each().toA(), wrapper.size]).toEqual([
      elements,
      elements,
      elements,
      size,
    ]);
    expect(wrapper).toBeInstanceOf(Enumerable);
  });

  test.each([[5], [null], [undefined], [() => [1]], [new Date()]])("refuses %p", (source) => {
    expect(() => from(source)).toThrow(/expected an iterable/);
  });

  test.each([[async function* () {}], [(async function* () {})()]])(
    "points an async source to the async entry",
    (source) => {
      expect(() => from(source)).toThrow(/ruby-enumerable\/async/);
    },
  );

  test("does not copy", () => {
    const items = [1];
    const wrapper = from(items);
    items.push(2);
    expect(wrapper.toA()).toEqual([1, 2]);
  });

  test("has each with a block, which returns the wrapper", () => {
    const seen = [];
    const wrapper = from(pair);
    expect(wrapper.each((n) => seen.push(n))).toBe(wrapper);
    expect(seen).toEqual([1, 2]);
  });

  test("gives Ruby's plain meanings to a List and a Hash", () => {
    expect(from(List.of(0)).filter((n) => n)).toEqual([0]);
    expect(from(new Hash({ a: 1 })).select(() => true)).toEqual([["a", 1]]);
  });

  test("reads an iterator once, and then says what to do", () => {
    const wrapper = from(pair());
    expect(wrapper.first()).toBe(1);
    expect(() => wrapper.toA()).toThrow(/pass the generator function/);
  });

  test("knows that a Range is endless", () => {
    expect(() => from(range(1, null)).toA()).toThrow(/lazy\(\)/);
  });
});

describe("for…of", () => {
  test.each([
    ["a host", (source) => source],
    ["a wrapper", (source) => from(source)],
    ["an Enumerator", (source) => source.eachWithIndex()],
    ["a Lazy", (source) => source.lazy().flatMap((n) => [n, n])],
  ])("closes %s on break", (_, over) => {
    const source = naturals();
    for (const element of over(source)) if (element) break;
    expect([source.pulled, source.closed]).toEqual([1, 1]);
  });
});

// Jest has stand-ins for both, so a process of its own is asked.
test("process.env and a module namespace are plain objects", () => {
  const script = `import { equals, from, Hash } from "ruby-enumerable";
    import * as colors from "data:text/javascript,export const red = 1";
    console.log(from(process.env).toH().get("ONLY"), equals(colors, { red: 1 }), new Hash(colors).size);`;
  const options = { cwd: join(__dirname, "../.."), env: { ONLY: "one" }, encoding: "utf8" };
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], options);
  expect(stdout).toBe("one true 1\n");
});
