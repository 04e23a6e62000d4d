import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { Enumerator, from, Hash, HashSet, Lazy, List, Range, range } from "ruby-enumerable";
import { fromAsync, loop as asyncLoop } from "ruby-enumerable/async";
import ts from "typescript";
import { naturals } from "../support/fixtures";

const MAKERS = {
  List: [List, (Type) => Type.of(1, 2)],
  HashSet: [HashSet, (Type) => new Type([1, 2])],
  Hash: [Hash, (Type) => new Type([[1], [2]])],
  Range: [Range, (Type) => new Type(1, 2)],
  Enumerator: [Enumerator, (Type) => new Type(() => [1, 2].values())],
  Lazy: [Lazy, (Type) => new Type([1, 2], (n) => [n])],
};

describe.each(Object.entries(MAKERS))("a subclass of %s", (_, [Base, make]) => {
  class Tenfold extends Base {
    *each() {
      for (const element of super.each()) yield 10 * [element].flat()[0];
    }
  }

  test("has Enumerable's methods go through its each", async () => {
    const own = make(Tenfold);
    expect([
      own.toA(),
      own.first(),
      own.sum(),
      own.max(),
      own.count(10),
      own.eachSlice(1).next(),
      own.withIndex().toA(),
      from(own).toA(),
      from([0]).zip(own),
      await fromAsync(own).toA(),
    ]).toEqual([
      [10, 20],
      10,
      30,
      20,
      1,
      [10],
      [
        [10, 0],
        [20, 1],
      ],
      [10, 20],
      [[0, 10]],
      [10, 20],
    ]);
  });

  test("may pass its arguments on to super", () => {
    class Same extends Base {
      each(...args) {
        return super.each(...args);
      }
    }
    const seen = [];
    make(Same).each((element) => seen.push(element));
    expect([make(Same).toA(), seen]).toEqual([make(Base).toA(), make(Base).toA()]);
  });
});

test("a subclass may pass on a block that it was not given", () => {
  class Logged extends List {
    each(block) {
      return super.each(block);
    }
  }
  expect(Logged.of(1, 2).sum()).toBe(3);
});

test("next, for…of and last follow the each of an Enumerator or a Range", () => {
  const reversed = (Base) =>
    class extends Base {
      each() {
        return super.each().reverseEach();
      }
    };
  const [steps, span] = [
    new (reversed(Enumerator))(() => [1, 2].values()),
    new (reversed(Range))(1, 2),
  ];
  expect([steps.next(), [...steps], [...span], span.last(1)]).toEqual([2, [2, 1], [2, 1], [1]]);
});

test("a class's own methods read what it holds", () => {
  class Hidden extends Hash {
    *each() {}
  }
  const hash = new Hidden({ a: 1 });
  expect([hash.toA(), hash.eachKey().toA(), [...hash.select(() => true)]]).toEqual([
    [],
    ["a"],
    [["a", 1]],
  ]);
});

describe("a copy keeps the class and its fields", () => {
  test.each([
    [List, (list) => list.append(1), (list) => [list.clone()]],
    [Hash, (hash) => hash.set(1, 1), (hash) => [hash.clone(), hash.merge(), hash.compact()]],
    [HashSet, (set) => set.add(1), (set) => [set.clone(), set.union([]), set.difference([])]],
  ])("of %p", (Base, fill, copiesOf) => {
    class Named extends Base {
      constructor(name) {
        super();
        this.name = name.toUpperCase();
      }
    }
    class Secret extends Base {
      #pin = 7;
      get pin() {
        return this.#pin;
      }
    }
    for (const copy of copiesOf(fill(new Named("a")))) {
      expect([copy.constructor, copy.name, copy.size]).toEqual([Named, "A", 1]);
    }
    for (const copy of copiesOf(fill(new Secret()))) expect([copy.pin, copy.size]).toEqual([7, 1]);
  });
});

describe("a generator function that a compiler has rewritten", () => {
  const load = (code) => compileFunction(`${code}; return numbers`)();
  const byTsc = (source, target) =>
    load(ts.transpileModule(source, { compilerOptions: { target } }).outputText);
  const byEsbuild = (source, minify) =>
    load(transformSync(source, { target: "es2017", minify }).code);
  const ASYNC = "var numbers = async function* () { yield 1; yield 2 }";

  test.each([
    ["tsc", () => byTsc(ASYNC, ts.ScriptTarget.ES2017)],
    ["esbuild", () => byEsbuild(ASYNC, false)],
  ])("is an async source, from %s", async (_, compile) => {
    const numbers = compile();
    const source = fromAsync(numbers);
    expect([
      await source.toA(),
      await source.sum(),
      await source.zip(numbers),
      await source.chain(numbers).count(),
    ]).toEqual([
      [1, 2],
      3,
      [
        [1, 1],
        [2, 2],
      ],
      4,
    ]);
    expect(() => from(numbers)).toThrow(/is async/);
  });

  test("is a source from ES5 too, and is called once a pass", () => {
    const numbers = byTsc("var numbers = function* () { yield 1 }", ts.ScriptTarget.ES5);
    const counted = jest.fn(numbers);
    const source = from(counted);
    expect([source.toA(), source.toA(), counted.mock.calls.length, from([0]).zip(numbers)]).toEqual(
      [[1], [1], 2, [[0, 1]]],
    );
  });

  test("is refused where it cannot be told from a block", async () => {
    const numbers = byEsbuild(ASYNC, true);
    await expect(fromAsync([0]).zip(numbers)).rejects.toThrow(/wrap it in from or fromAsync/);
    expect(await fromAsync([0]).zip(fromAsync(numbers))).toEqual([[0, 1]]);
  });
});

test("disposing of an Enumerator closes its source, and ends it until rewind", () => {
  const source = naturals();
  const numbers = source.lazy().map((n) => n);
  numbers.next();
  numbers[Symbol.dispose]();
  expect(source.closed).toBe(1);
  expect(() => numbers.next()).toThrow(/reached an end/);
  expect(numbers.rewind().next()).toBe(1);
});

test("the async loop awaits, and lets other errors through", async () => {
  const numbers = fromAsync(range(1, 3)).map();
  expect(await asyncLoop(async () => numbers.feed(-(await numbers.next())))).toEqual([-1, -2, -3]);
  await expect(asyncLoop(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
});

test("a HashSet asks a larger set, and does not walk it", () => {
  const huge = { size: 1e6, has: (n) => n === 1, keys: jest.fn() };
  const set = new HashSet([1, 2]);
  expect([
    [...set.intersection(huge)],
    [...set.difference(huge)],
    set.subset(huge),
    set.disjoint(huge),
    set.intersect(huge),
  ]).toEqual([[1], [2], false, false, true]);
  expect([...new HashSet([[1]]).intersection({ ...huge, size: Infinity })]).toEqual([]);
  expect(huge.keys).not.toHaveBeenCalled();
  expect([...new HashSet([[1], 2n]).intersection(new Set([0, [1], 2]))]).toEqual([[1], 2n]);
});
