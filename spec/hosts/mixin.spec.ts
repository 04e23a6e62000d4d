import {
  Comparable,
  comparable,
  Enumerable,
  enumerable,
  enumFor,
  from,
  include,
  List,
} from "ruby-enumerable";
import { attempt, Bag, bag } from "../support/fixtures";

class Model {
  static table = "models";
  constructor(public id = 0) {}
}

const WAYS_IN = {
  "extends Enumerable": () =>
    class extends Enumerable {
      *each() {
        yield* [3, 1, 2];
      }
    },
  "enumerable(Base)": () =>
    class extends enumerable(Model) {
      *each() {
        yield* [3, 1, 2];
      }
    },
  "enumerable(ClassWithEach)": () =>
    enumerable(
      class {
        *each() {
          yield* [3, 1, 2];
        }
      },
    ),
  include: () =>
    include(
      class {
        *each() {
          yield* [3, 1, 2];
        }
      },
    ),
  "@include": () => {
    @include
    class Decorated {
      *each() {
        yield* [3, 1, 2];
      }
    }
    return Decorated;
  },
};

describe.each(Object.entries(WAYS_IN))("%s", (_, makeClass) => {
  const Host = makeClass();

  test("gives the methods and an iterator to a frozen host", () => {
    const host = Object.freeze(new Host());
    expect([host.sort(), [...host], host.lazy().first(1)]).toEqual([[1, 2, 3], [3, 1, 2], [3]]);
  });

  test("makes an instance of Enumerable", () => {
    expect(new Host()).toBeInstanceOf(Enumerable);
  });

  test("adds nothing enumerable", () => {
    const names = [];
    for (const name in new Host()) names.push(name);
    expect(names.filter((name) => name !== "id")).toEqual([]);
  });

  test("calls no method through the host", () => {
    const host = new Host();
    for (const name of [
      "first",
      "count",
      "map",
      "toA",
      "sort",
      "inject",
      "toEnum",
      Symbol.iterator,
    ]) {
      host[name] = "field";
    }
    expect([
      host.take(1),
      host.min(1),
      host.sum(),
      host.eachSlice(2).next(),
      host.chain([9]).toA(),
    ]).toEqual([[3], [1], 6, [3, 1], [3, 1, 2, 9]]);
  });
});

describe("the mixin", () => {
  test("keeps the name, statics and constructor of the base, and leaves the base alone", () => {
    const Mixed = enumerable(Model);
    expect([Mixed.name, Mixed.table, new Mixed(7).id]).toEqual(["Model", "models", 7]);
    expect(new Model()).not.toBeInstanceOf(Enumerable);
  });

  test("replaces no member that the class has or inherits", () => {
    class Base {
      get first() {
        return "inherited";
      }
    }
    class Host extends Base {
      count() {
        return "own";
      }
      *[Symbol.iterator]() {
        yield "own";
      }
      *each() {
        yield 1;
      }
    }
    const host = new (include(Host))();
    expect([host.first, host.count(), [...host], host.toA(), from(host).toA()]).toEqual([
      "inherited",
      "own",
      ["own"],
      [1],
      [1],
    ]);
  });

  test("leaves instanceof ordinary for subclasses", () => {
    expect([bag() instanceof Bag, from([]) instanceof Bag, null instanceof Enumerable]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("refuses a built-in class, and what is no class", () => {
    expect(() => include(Array)).toThrow(/Array is built in/);
    expect(() => include(() => {})).toThrow(/expected a class/);
    expect(() => enumerable({})).toThrow(TypeError);
  });

  test("prefers the each of an Array subclass to its items", () => {
    const Odd = enumerable(
      class extends Array {
        *each() {
          yield "each";
        }
      },
    );
    expect([Odd.of(1).toA(), from(Odd.of(1)).map((x) => x)]).toEqual([["each"], ["each"]]);
  });

  test("reads a size that is a method, and ignores one that is async", () => {
    const sizedBy = (size) => Object.assign(bag(1), { size }).map().size;
    expect([sizedBy(() => 4), sizedBy(async () => 4), sizedBy("big")]).toEqual([
      4,
      undefined,
      undefined,
    ]);
  });
});

describe("a host's each", () => {
  function hostWith(each) {
    class Shelf extends Enumerable {}
    Shelf.prototype.each = each;
    return new Shelf();
  }

  test.each([
    ["an array", () => [1, 2]],
    ["an Enumerator", () => List.of(1, 2).each()],
    [
      "a bare iterator",
      (items = [2, 1]) => ({ next: () => ({ done: items.length === 0, value: items.pop() }) }),
    ],
  ])("may return %s", (_, each) => {
    const host = hostWith(each);
    expect([host.toA(), host.map((n) => n), [...host], host.toEnum().next()]).toEqual([
      [1, 2],
      [1, 2],
      [1, 2],
      1,
    ]);
  });

  test.each([
    ["is missing", undefined, /Shelf#each is missing: write it as a generator/],
    ["is an async generator", async function* () {}, /Shelf#each is async.*ruby-enumerable\/async/],
    ["is an async function that fails", () => Promise.reject(new Error()), /Shelf#each is async/],
    ["calls its callback", (visit) => visit(1), /Shelf#each wants a callback/],
    ["has nothing to call its callback with", (visit) => void visit, /Shelf#each wants a callback/],
    [
      "takes a callback and returns the host",
      function (visit) {
        return visit ?? this;
      },
      /Shelf#each wants a callback/,
    ],
    ["returns something else", () => 5, /Shelf#each returned 5/],
  ])("is a TypeError with the fix if it %s", (_, each, message) => {
    for (const use of [(host) => host.toA(), (host) => host.map((x) => x), (host) => [...host]]) {
      expect(() => use(hostWith(each))).toThrow(TypeError);
      expect(() => use(hostWith(each))).toThrow(message);
    }
  });

  test("keeps the original error as the cause", () => {
    expect(attempt(() => hostWith((visit) => visit(1)).toA()).cause.message).toMatch(
      /not a function/,
    );
  });

  test("throws its own errors as they are", () => {
    const error = new TypeError("mine");
    const fail = () => {
      throw error;
    };
    expect(attempt(() => hostWith(fail).toA())).toBe(error);
  });

  test("gets the arguments of toA and its kin, if it takes any", () => {
    const host = hostWith(function* (start = 0) {
      yield* [start, start + 1];
    });
    expect([
      host.toA(5),
      host.eachWithIndex(5).toA(),
      host.reverseEach(5).toA(),
      enumFor(host, "each", 5).toA(),
    ]).toEqual([
      [5, 6],
      [
        [5, 0],
        [6, 1],
      ],
      [6, 5],
      [5, 6],
    ]);
  });

  test("lets an error of the block win over one of its clean-up", () => {
    const host = hostWith(() => ({
      next: () => ({ done: false, value: 1 }),
      return() {
        throw new Error("clean-up");
      },
    }));
    const fail = () => {
      throw new Error("block");
    };
    expect(() => host.toEnum().each(fail)).toThrow("block");
    expect(() => host.zip([1], fail)).toThrow("block");
    expect(() => host.lazy().zip([1]).first()).toThrow("clean-up");
  });
});

describe("Comparable", () => {
  test("comes to a class that has a superclass", () => {
    class Ranked extends comparable(Model) {
      compareTo(other) {
        return this.id - other.id;
      }
    }
    expect([
      new Ranked(1).lt(new Ranked(2)),
      new Ranked(1) instanceof Comparable,
      Ranked.table,
    ]).toEqual([true, true, "models"]);
  });

  test("names a missing compareTo", () => {
    class Unordered extends Comparable {}
    expect(() => new Unordered().lt(new Unordered())).toThrow(/Unordered#compareTo is missing/);
  });
});
