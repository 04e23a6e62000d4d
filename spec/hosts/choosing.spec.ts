import { inspect as nodeInspect } from "node:util";
import { ArgumentError, Enumerable, enumerable, from, include, range } from "ruby-enumerable";
import { AsyncEnumerable, asyncEnumerable, fromAsync, includeAsync } from "ruby-enumerable/async";
import { attempt, bag, withEach } from "../support/fixtures";

const NAMES = Object.getOwnPropertyNames(Enumerable.prototype).filter(
  (name) => name !== "constructor",
);

describe.each([
  ["enumerable", enumerable, Enumerable, Symbol.iterator],
  ["include", include, Enumerable, Symbol.iterator],
  ["asyncEnumerable", asyncEnumerable, AsyncEnumerable, Symbol.asyncIterator],
  ["includeAsync", includeAsync, AsyncEnumerable, Symbol.asyncIterator],
])("%s", (_, mixIn, Module, iterator) => {
  const namesWith = (options) => {
    const host = new (mixIn(withEach(), options))();
    return NAMES.filter((name) => name in host);
  };

  test("adds only the chosen names, and no alias of them", () => {
    expect(namesWith({ only: ["map", "sum"] })).toEqual(["map", "sum"]);
    expect(namesWith({ except: ["map"] })).toEqual(NAMES.filter((name) => name !== "map"));
    expect([namesWith({ only: [] }), namesWith({ except: [] }), namesWith({})]).toEqual([
      [],
      NAMES,
      NAMES,
    ]);
  });

  test("always gives the iterator and the brand, and a wrapper has every method", async () => {
    const host = new (mixIn(withEach(), { only: [] }))();
    expect([host instanceof Module, iterator in host]).toEqual([true, true]);
    expect(await (Module === Enumerable ? from : fromAsync)(host).sort()).toEqual([1, 2, 3]);
  });

  test.each([
    [{ only: ["mop"] }, 'no method "mop"'],
    [{ except: ["each"] }, 'no method "each"'],
    [{ except: ["constructor"] }, 'no method "constructor"'],
    [{ only: ["map"], except: ["sum"] }, "not both"],
    [{ only: "map" }, "not an array"],
    [{ only: null }, "not an array"],
    [{ omit: ["map"] }, "not omit"],
    [["map"], "is not { only } or { except }"],
  ])("refuses %j, and leaves the class alone", (options, message) => {
    const Host = withEach();
    const error = attempt(() => mixIn(Host, options));
    expect([error instanceof ArgumentError, "toA" in new Host()]).toEqual([true, false]);
    expect(error.message).toContain(message);
  });

  test("can be the callback of map", () => {
    expect("toA" in new ([withEach()].map(mixIn)[0])()).toBe(true);
  });
});

test("a wrapper gets a method that is added to the prototype later", async () => {
  const prototypes = [Enumerable.prototype, AsyncEnumerable.prototype];
  for (const prototype of prototypes) {
    prototype.firstTwo = function () {
      return this.first(2);
    };
  }
  try {
    const all = [from([1, 2, 3]), from(new Set([1, 2])), range(1, 3), fromAsync([1, 2, 3])];
    for (const collection of all) expect(await collection.firstTwo()).toEqual([1, 2]);
  } finally {
    for (const prototype of prototypes) delete prototype.firstTwo;
  }
});

test.each([
  ["an Enumerable", withEach(Enumerable)],
  ["an AsyncEnumerable", withEach(AsyncEnumerable)],
  ["any other object", withEach()],
])("fromAsync reads the async iterator of %s before its synchronous each", async (_, Base) => {
  class Host extends Base {
    async *[Symbol.asyncIterator]() {
      yield "live";
    }
  }
  const wrapper = fromAsync(new Host());
  expect([await wrapper.toA(), await wrapper.toA()]).toEqual([["live"], ["live"]]);
  expect(await fromAsync([]).chain(new Host()).toA()).toEqual(["live"]);
});

describe("a first mistake", () => {
  function* countFrom(start) {
    yield start;
  }

  test.each([
    ["bound", countFrom.bind(null)],
    [
      "a wrapper that reads arguments",
      function () {
        // eslint-disable-next-line prefer-rest-params -- as Babel writes a default parameter
        return countFrom(arguments[0]);
      },
    ],
    // prettier-ignore
    ["an arrow without parentheses", start => new Set().add(start)],
  ])("is not seen in an each that is %s", (_, each) => {
    expect(Object.assign(bag(), { each }).toA(5)).toEqual([5]);
  });

  test("inside an each that has a parameter shows its own message", () => {
    const host = Object.assign(bag(), { each: (order) => order.lines });
    expect(() => host.toA()).toThrow(/wants a callback.*reading 'lines'.*overload it/);
  });

  test.each([[""], [0], [[]], [undefined]])(
    "of giving reduce the start %p last says so",
    (start) => {
      for (const source of [bag("a"), bag()]) {
        expect(() => source.reduce((a, b) => a + b, start)).toThrow(/the start value comes first/);
      }
    },
  );

  test("of printing a wrapper shows the fields, and that it is a wrapper", () => {
    class User {
      name = "Ada";
    }
    expect(nodeInspect(from([new User()]))).toBe("from([ User { name: 'Ada' } ])");
    expect(nodeInspect(fromAsync(new Set([new User()])))).toBe(
      "fromAsync(Set(1) { User { name: 'Ada' } })",
    );
  });
});
