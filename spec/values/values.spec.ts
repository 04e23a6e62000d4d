import { inspect as nodeInspect } from "node:util";
import { runInNewContext } from "node:vm";
import {
  compare,
  Enumerator,
  equals,
  from,
  Hash,
  HashSet,
  inspect,
  Lazy,
  List,
  matches,
  range,
} from "ruby-enumerable";
import { attempt, bag, naturals } from "../support/fixtures";

describe("keys", () => {
  class Clash {
    constructor(readonly n) {}
    equals(other) {
      return this.n === other.n;
    }
    hashCode() {
      return "same";
    }
  }

  test.each([1, 2, 3])("stay apart when their hash codes collide, also once %i is gone", (gone) => {
    const set = new HashSet([1, 2, 3, 1].map((n) => new Clash(n)));
    set.delete(new Clash(gone));
    expect([1, 2, 3].filter((n) => !set.has(new Clash(n)))).toEqual([gone]);
    const again = new Clash(gone);
    expect([...set.add(again)].at(-1)).toBe(again);
  });

  test("go by the methods of an Array's subclass, and not by its elements", () => {
    class Path extends Array {
      equals(other) {
        return this.join("/").toLowerCase() === other.join("/").toLowerCase();
      }
    }
    class HashedPath extends Path {
      hashCode() {
        return this.length;
      }
    }
    class PrintedPath extends Path {
      toJSON() {
        return this.join("/").toLowerCase();
      }
    }
    for (const Key of [HashedPath, PrintedPath]) {
      expect(new HashSet([Key.of("a"), Key.of("A")]).size).toBe(1);
    }
  });

  test("are one however they are spelled", () => {
    const symbol = Symbol();
    const spellings = [
      [
        [NaN, -0, 0.5, null],
        [NaN, 0, 0.5, undefined],
      ],
      [[2 ** 60], [2n ** 60n]],
      [{ a: 1, b: 2 }, new Map(Object.entries({ b: 2, a: 1 }))],
      [new Set([1, [2]]), new HashSet([[2], 1])],
      [
        [/a/, new Date(5), symbol, parseInt, 2n ** 80n + 1n],
        [/a/, new Date(5), symbol, parseInt, 2n ** 80n + 1n],
      ],
      [range(1, Infinity), range(1, null)],
      [range(-Infinity, 1), range(null, 1)],
    ];
    expect(spellings.map((keys) => new HashSet(keys).size)).toEqual(spellings.map(() => 1));
  });

  test("stay apart where a number cannot hold the bigint", () => {
    expect(new HashSet([2 ** 53, 2n ** 53n + 1n, 0.5, true]).size).toBe(4);
  });

  test("keep the spelling that came first", () => {
    expect([...from([1n, 1, null, undefined]).tally()]).toEqual([
      [1n, 2],
      [null, 2],
    ]);
  });

  test("go by identity once a Hash compares by identity, also in delete and clear", () => {
    const key = [1];
    for (const keyed of [new Hash([[key, 1]]), new HashSet([key])]) {
      keyed.compareByIdentity();
      expect([keyed.delete([1]), keyed.delete(key), keyed.clear()]).toEqual([
        false,
        true,
        undefined,
      ]);
    }
  });
});

describe("patterns", () => {
  test("tell a constructor function from a predicate by its methods", () => {
    function Shape() {}
    Shape.prototype.area = () => 0;
    function Square() {}
    Object.setPrototypeOf(Square.prototype, Shape.prototype);
    function isOne(value) {
      return value === 1;
    }
    function bare() {
      return true;
    }
    bare.prototype = null;
    expect([
      matches(Shape, new Square()),
      matches(Square, 1),
      matches(isOne, 1),
      matches(bare, 1),
    ]).toEqual([true, false, true, true]);
  });

  test("test primitives and built-in classes", () => {
    const values = [1, 1n, "a", true, Symbol(), parseInt, {}, new TypeError(), new WeakMap()];
    const counts = [Number, BigInt, String, Boolean, Symbol, Function, Object, Error, WeakMap].map(
      (type) => from(values).grep(type).size,
    );
    expect(counts).toEqual([1, 1, 1, 1, 1, 1, 4, 1, 1]);
  });

  test("leave lastIndex alone", () => {
    const pattern = Object.assign(/a/g, { lastIndex: 5 });
    expect([from(["a", "a"]).grep(pattern), pattern.lastIndex]).toEqual([["a", "a"], 5]);
  });

  test("ask an object that has matches", () => {
    expect(from([1, 2]).grep({ matches: (n) => (n > 1 ? 0 : null) })).toEqual([2]);
  });
});

describe("order and equality", () => {
  test("take NaN from compareTo for no order, and refuse a boolean", () => {
    expect(compare({ compareTo: () => NaN }, 1)).toBeUndefined();
    expect(() => compare({ compareTo: () => true }, 1)).toThrow(/from compareTo, got true/);
  });

  test("let a number ask the other side's equals", () => {
    const one = { equals: (other) => other === 1 };
    expect([equals(1, one), equals(one, 1), equals("1", one)]).toEqual([true, true, false]);
  });

  test("end on instances that refer to each other", () => {
    class Link {
      next = this;
      equals(other) {
        return equals(this.next, other.next);
      }
    }
    expect(equals(new Link(), new Link())).toBe(true);
  });
});

describe("operators", () => {
  test('prefer "+" to plus, also on an Array subclass', () => {
    class Vector extends Array {
      "+"(other) {
        return Vector.of(this[0] + other[0]);
      }
      plus() {
        return "plus";
      }
    }
    const vectors = from([Vector.of(1), Vector.of(2), Vector.of(3)]);
    expect([vectors.inject("+")[0], vectors.sum(Vector.of(0))[0]]).toEqual([6, 6]);
  });

  test("send a symbol, or a name that every object has, as a method", () => {
    const join = Symbol();
    expect([
      from([1]).inject({ [join]: (n) => [n] }, join),
      from([255, 16]).inject("toString"),
    ]).toEqual([[1], "ff"]);
  });

  test("give no negative zero for integers", () => {
    expect([
      from([0, -1]).inject("*"),
      from([-4, 2]).inject("%"),
      from([0, -1]).inject("/"),
    ]).toEqual([0, 0, 0]);
  });

  test("overflow to infinity without working out a huge number", () => {
    expect([from([2, 1e15]).inject("**"), from([-1, 1e15]).inject("<<")]).toEqual([
      Infinity,
      -Infinity,
    ]);
  });

  test("do not let merge set a prototype", () => {
    const merged = from([{}, JSON.parse('{"__proto__": {"x": 1}}')]).inject("merge");
    expect([merged.x, Object.keys(merged)]).toEqual([undefined, ["__proto__"]]);
  });

  test("refuse to count what is no string in a plain object", () => {
    expect(() => from([1]).tally({})).toThrow(/expected a string/);
  });
});

describe("messages and the console", () => {
  test("show the offending value, cut short", () => {
    expect(() => from([1, "a"]).sort()).toThrow('comparison of 1 with "a" failed');
    expect(attempt(() => from([1]).first(range(1, 1e5).toA())).message).toMatch(
      /got \[1, 2, .{20,50}, \.\.\.\]$/,
    );
    expect(attempt(() => from([1]).first("x".repeat(1e4))).message.length).toBeLessThan(200);
  });

  test("write what Ruby has no notation for", () => {
    const nameless = new (class {})();
    const values = [
      Symbol("s"),
      Symbol(),
      String,
      () => {},
      nameless,
      new Date(NaN),
      new RangeError("no"),
      "\ud800",
    ];
    expect(inspect(values)).toBe(
      '[:s, :, String, #<Proc>, #<Object>, Invalid Date, #<RangeError: no>, "\\uD800"]',
    );
  });

  test("end on an inspect method that shows its own object", () => {
    const node = new (class {
      inspect() {
        return `node(${inspect(this)})`;
      }
    })();
    expect(inspect(node)).toBe("node(...)");
  });

  test("are short for every collection, and pull nothing", () => {
    const source = naturals();
    const shown = [
      List.of(1),
      new Hash({ a: 1 }),
      new HashSet([1]),
      range(1, null),
      source.eachSlice(2),
      source.lazy(),
      from([1]),
      new Enumerator(function* () {}),
    ];
    expect(shown.map((value) => nodeInspect(value))).toEqual([
      "List(1) [ 1 ]",
      "Hash(1) [Map] { 'a' => 1 }",
      "HashSet(1) [Set] { 1 }",
      "1..",
      "#<Enumerator: #<Bag>:each_slice(2)>",
      "#<Enumerator::Lazy: #<Bag>>",
      "[1]",
      "#<Enumerator: #<Enumerator::Generator>:each>",
    ]);
    expect(nodeInspect(range(1, 1e5).toA().each()).length).toBeLessThan(80);
    expect([`${range(1, 2)}`, source.pulled]).toEqual(["1..2", 0]);
  });

  test("explain a generator that is none, or is async", () => {
    expect(() => new Enumerator(() => {}).toA()).toThrow(/function\*/);
    expect(() => new Lazy([1], async function* () {}).toA()).toThrow(/ruby-enumerable\/async/);
  });
});

describe("List", () => {
  test("is what every Ruby Array comes as, apart from pairs", () => {
    const lists = [
      bag(1).map((n) => n),
      bag(1).eachSlice(1).first(),
      bag(1)
        .groupBy(() => 0)
        .get(0),
      bag(1).zip([1])[0],
      bag(1).partition(() => true),
      bag(1).minmax(),
      List.of(1).slice(),
      bag([1], [2]).inject("+"),
    ];
    const plain = [
      bag(1).toArray(),
      bag(1).eachWithIndex().first(),
      bag(1).tally().first(),
      bag(1)
        .chunk(() => 0)
        .first(),
    ];
    expect([...lists, ...plain].map((array) => array instanceof List)).toEqual([
      ...lists.map(() => true),
      ...plain.map(() => false),
    ]);
  });

  test("keeps holes and subclasses in map and filter, as JS does", () => {
    const sparse = Object.assign(new List(3), { 1: undefined });
    class Row extends List {}
    expect([Object.keys(sparse.map(() => 1)), sparse.filter(() => true).length]).toEqual([
      ["1"],
      1,
    ]);
    expect(Row.of(1).map((n) => n)).toBeInstanceOf(Row);
  });
});

describe("values from elsewhere", () => {
  const foreign = (code) => runInNewContext(`(${code})`);

  test.each([
    ["[1]", [1], Array],
    ["{ a: 1 }", { a: 1 }, Object],
    ["new Map([[1, 2]])", new Map([[1, 2]]), Map],
    ["new Set([1])", new Set([1]), Set],
    ["new Date(5)", new Date(5), Date],
    ["/a/", /a/, RegExp],
  ])("take %s of another realm for a local one", (code, local, type) => {
    expect([
      equals(foreign(code), local),
      new HashSet([foreign(code), local]).size,
      matches(type, foreign(code)),
    ]).toEqual([true, 1, true]);
  });
});
