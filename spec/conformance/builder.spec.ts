import { compileFunction } from "node:vm";
import * as library from "ruby-enumerable";
import {
  ArgumentError,
  Enumerable,
  enumerable,
  from,
  Hash,
  HashSet,
  include,
  List,
} from "ruby-enumerable";
import { AsyncEnumerable, fromAsync } from "ruby-enumerable/async";
import {
  assertAsyncEnumerable,
  assertEnumerable,
  checkAsyncEnumerable,
  checkComparable,
  checkEnumerable,
  checkHashable,
} from "ruby-enumerable/conformance";
import { attempt, Bag, boom, money, version } from "../support/fixtures";
import { Client, fakeServer, FromScratch, Pages, SortedBag } from "../support/sound-classes";

jest.setTimeout(120_000);

const NUMBERS = [3, 1, 4];
const RECORDS = [
  { id: 1, name: "Ada" },
  { id: 2, name: "Lin" },
  { id: 3, name: "Bo" },
];
const NAMES = Object.getOwnPropertyNames(Enumerable.prototype).slice(1);

/** Builds Bags whose method is `override`, which gets the right method first and the Bag as `this`. */
const overriding = (name, override) => (items) =>
  Object.assign(new Bag(items), {
    [name](...args) {
      return override.call(
        this,
        (...given) => Enumerable.prototype[name].apply(this, given),
        ...args,
      );
    },
  });

/** The same for an override that differs only where it gets no argument. */
const bare = (name, override) =>
  overriding(name, function (right, ...args) {
    return args.length > 0 ? right(...args) : override(this.items, right, this);
  });

/** The same for one that differs only where it gets a block and nothing else. */
const blockOnly = (name, override) =>
  overriding(name, function (right, ...args) {
    const isBlock =
      args.length === 1 && typeof args[0] === "function" && !(args[0].name in globalThis);
    return isBlock ? override(this.items, args[0], right) : right(...args);
  });

const check = (build, more = {}) => checkEnumerable({ build, samples: NUMBERS, ...more });
const isTruthy = (value) => value !== false && value != null;

describe("the builder finds", () => {
  test.each([
    [
      "each drops its last page",
      (items) =>
        new Bag(items.slice(0, items.length > 10 ? items.length - (items.length % 10) : 10)),
      "each()",
      11,
    ],
    ["min gives Infinity when empty", bare("min", (items) => Math.min(...items)), "min()", 0],
    [
      "max starts from 0",
      bare("max", (items) => (items.length > 0 ? Math.max(0, ...items) : undefined)),
      "max()",
      1,
    ],
    ["first turns 0 into nil", bare("first", (items) => items[0] || undefined), "first()", 1],
    [
      "count is wrong on a full page",
      bare("count", ({ length }) => (length > 0 && length % 25 === 0 ? length - 25 : length)),
      "count()",
      25,
    ],
    [
      "max gives the last of a tie",
      blockOnly("max", (items, order) => from(items.toReversed()).max(order)),
      "max(() => 0)",
      2,
    ],
    [
      "maxBy gives the last of a tie",
      blockOnly("maxBy", (items, key, right) =>
        items.findLast((x, _, __, best = right(key)) => library.equals(key(x), key(best))),
      ),
      "maxBy((x)",
      1,
    ],
    [
      "inject drops a nil start",
      overriding("inject", (right, ...args) => right(...args.filter((arg) => arg !== undefined))),
      "inject(undefined,",
      1,
    ],
    [
      "inject drops a start of 0",
      overriding("inject", (right, ...args) => right(...args.filter((arg) => arg !== 0))),
      "inject(0,",
      0,
    ],
    [
      "inject takes a string start for an operator",
      overriding("inject", (right, ...args) =>
        typeof args[0] === "string" ? right(args[0]) : right(...args),
      ),
      'inject("a",',
      0,
    ],
    [
      'inject takes "*" for "+"',
      overriding("inject", (right, ...args) =>
        right(...args.map((arg) => (arg === "*" ? "+" : arg))),
      ),
      '"*")',
      1,
    ],
    [
      "count(undefined) counts everything",
      overriding("count", (right, x) => (x === undefined ? right() : right(x))),
      "count(undefined)",
      1,
    ],
    [
      "select takes nil for true",
      blockOnly("select", (_, test, right) => right((x) => test(x) !== false)),
      "select(() => undefined)",
      1,
    ],
    [
      "select calls its block twice",
      blockOnly("select", (_, test, right) => right((x) => (test(x), test(x)))),
      "each call",
      1,
    ],
    [
      "all does not stop early",
      blockOnly("all", (items, test) => items.map((x) => test(x)).every(isTruthy)),
      "each call",
      2,
    ],
    ["lazy is eager", bare("lazy", (_, __, bag) => bag.toA().lazy()), "lazy().first(1)", 2],
    [
      "sortBy subtracts its keys",
      blockOnly("sortBy", (items, key) =>
        List.from(
          items
            .map((x) => [key(x), x])
            .sort(([a], [b]) => a - b)
            .map(([, x]) => x),
        ),
      ),
      '"B"',
      2,
    ],
    ["sort goes by text", bare("sort", (items) => List.from([...items].sort())), "sort()", 2],
    [
      "a cached sum ignores its arguments",
      overriding("sum", function (right, ...args) {
        return (this.cache ??= [right(...args)])[0];
      }),
      ", after sum(",
      0,
    ],
    [
      "toA hands out its storage",
      (items) => bare("toA", (held) => held)(List.from(items)),
      "a change to its result",
      0,
    ],
    [
      "toA hands out one cached List",
      bare("toA", (_, right, bag) => (bag.cache ??= right())),
      "the call again",
      0,
    ],
    [
      "toA is frozen",
      bare("toA", (_, right) => Object.freeze(right())),
      "a change to its result",
      0,
    ],
    ["toA gives a plain Array", bare("toA", (items) => [...items]), "toA()", 0],
    ["tally gives a plain Map", bare("tally", (_, right) => new Map(right())), "tally()", 0],
    [
      "groupBy has plain groups",
      blockOnly("groupBy", (_, key, right) => right(key).transformValues((group) => [...group])),
      "groupBy(",
      1,
    ],
    ["tally has another order", bare("tally", (_, right) => right().sort().toH()), "tally()", 2],
    [
      "an enumerator works once",
      bare("eachEntry", (items) => from(items.values()).each()),
      "a second time",
      0,
    ],
    [
      "a count is wrong until the first pass",
      bare("count", (items, _, bag) => (bag.closed > 0 ? items.length : 0)),
      "count()",
      1,
    ],
    ["a field hides count", (items) => Object.assign(new Bag(items), { count: 4 }), "count", 0],
    [
      "the iterator works once",
      (items, once = items.values()) =>
        Object.assign(new Bag(items), { [Symbol.iterator]: () => once }),
      "a second time",
      1,
    ],
    ["each never ends", (items) => ({ each: () => List.from(items).cycle() }), "toA()", 1],
  ])("that %s", (_, build, call, size) => {
    const [failure] = check(build).failures;
    expect([failure.call, failure.elements.length]).toEqual([expect.stringContaining(call), size]);
  });

  test("a sum that is stale after a change", () => {
    const build = bare("sum", (_, right, bag) => (bag.cache ??= right()));
    expect(check(build).ok).toBe(true);
    expect(check(build, { changes: [(bag) => bag.items.pop()] }).failures).toMatchObject([
      { call: "sum(), after changes[0]", elements: [3], expected: 0, actual: 3 },
    ]);
  });

  test("a size that is stale after a change", () => {
    const build = (items) => Object.assign(new Bag(items), { size: items.length });
    expect(check(build, { changes: [(bag) => bag.items.push(1)] }).failures).toMatchObject([
      { call: "size, after changes[0]" },
    ]);
  });

  test("a fault at a size that it is told of, though the class refuses a negative number", () => {
    const counting = bare("count", ({ length }) => (length === 74 ? 0 : length));
    const build = (items) => (items.some((n) => n < 0) ? boom() : counting(items));
    expect([check(build).ok, check(build, { sizes: [37] }).ok]).toEqual([true, false]);
  });

  test.each(NAMES)("a wrong %s", (name) => {
    const { failures } = check(overriding(name, () => "wrong"));
    expect(failures).toMatchObject([{ call: expect.stringContaining(`${name}(`) }]);
  });

  test("a wrong method in a class without the mixin", () => {
    class Sloppy extends FromScratch {
      select(block) {
        return this.items.filter((x) => block(x));
      }
    }
    expect(check((items) => new Sloppy(items)).failures).toMatchObject([
      { call: "select(() => 0)" },
    ]);
  });

  test("a wrong method that was chosen by the first of two mixins", () => {
    const Twice = enumerable(enumerable(FromScratch, { only: ["map"] }), { only: ["sum"] });
    class Wrong extends Twice {
      map = () => [];
    }
    include(Wrong, { only: ["min"] });
    expect(check((items) => new Wrong(items)).checked.methods).toEqual(["map"]);
    expect(checkEnumerable(() => new Wrong([1])).ok).toBe(false);
  });

  test.each([
    [
      checkComparable,
      (n) => Object.assign(version(n), { equals: (other) => other.compareTo(version(n)) === 0 }),
    ],
    [
      checkHashable,
      (n) =>
        Object.assign(money(n), { equals: (other) => other.hashCode() === money(n).hashCode() }),
    ],
  ])("an equals that throws on nil, with %p", (checkLaws, make) => {
    expect(checkLaws([make(1), make(2)]).failures[0].call).toBe("samples[0].equals(undefined)");
  });
});

function relaying(Base) {
  class Relay extends Base {}
  for (const name of NAMES) {
    Relay.prototype[name] = function (...args) {
      return Base.prototype[name].apply(this, args);
    };
  }
  return Relay;
}

const [RelayingList, RelayingHash] = [List, Hash].map(relaying);

class Cart extends Enumerable {
  constructor(readonly lines) {
    super();
    this.names = new Set(lines.map(({ name }) => name.toUpperCase()));
  }
  each() {
    return this.lines;
  }
  include(line) {
    return this.names.has(line.name.toUpperCase()) && super.include(line);
  }
}

class Ledger extends Bag {
  total = this.items.reduce((sum, amount) => sum + amount, 0);
  sum(...args) {
    return args.length > 0 ? super.sum(...args) : this.total;
  }
  delete() {
    this.total -= this.items.shift() ?? 0;
  }
}

const PAIRS = [
  ["a", 1],
  ["b", 2],
];
const FLOATS = {
  samples: [0.1, 0.2, 0.7],
  changes: [(ledger) => (ledger.delete(), ledger.delete())],
};

describe("the builder passes", () => {
  test.each([
    ["pages", (items) => new Pages(items), { changes: [(pages) => pages.add(5)], sizes: [4] }],
    ["a sorted bag", (items) => new SortedBag(items), { holds: "bag" }],
    ["a sorted set", (items) => new SortedBag(new Set(items)), { holds: "set" }],
    ["a ring buffer", (items) => new Pages(items.slice(-5)), { holds: "some" }],
    ["a cart of records", (lines) => new Cart(lines), { samples: RECORDS }],
    ["a running total", (items) => new Ledger(items), { ...FLOATS, tolerance: 1e-9 }],
    ["a class without the mixin", (items) => new FromScratch(items), {}],
    ["a find of its own under skip", overriding("find", boom), { skip: ["find"] }],
    [
      "a field under skip",
      (items) => Object.assign(new Bag(items), { zip: "" }),
      { skip: ["zip"] },
    ],
    ["a List", (items) => List.from(items), { samples: [null, false, "a", 1n] }],
    ["a Hash", (pairs) => new Hash(pairs), { samples: PAIRS, holds: "set" }],
    ["a HashSet", (items) => new HashSet(items), { holds: "set" }],
    ["a wrapper of an array", from, {}],
    [
      "a wrapper of a generator",
      (items) =>
        from(function* () {
          yield* items;
        }),
      {},
    ],
    ["a Lazy", (items) => from(items).lazy(), {}],
    [
      "a frozen instance",
      (items) => Object.freeze({ each: () => items, lazy: () => from(items).lazy() }),
      {},
    ],
    [
      "a List whose methods all call super",
      (items) => RelayingList.from(items),
      { samples: [[1], [2]] },
    ],
    [
      "a Hash whose methods all call super",
      (pairs) => new RelayingHash(pairs),
      { samples: PAIRS, holds: "set" },
    ],
  ])("%s", (_, build, more) => {
    expect(check(build, more).failures).toEqual([]);
  });

  test("elements that are made anew, with an arrow function and a URL", () => {
    class Link {
      open = () => this.url;
      constructor(readonly url) {}
    }
    const linksOf = (paths) => ({
      each: () => paths.map((path) => new Link(new URL(path, "file:///"))),
    });
    expect(checkEnumerable(() => linksOf(["a", "b"])).failures).toEqual([]);
    const moving = (paths = ["a", "b"]) => ({ each: () => linksOf([paths.shift() ?? "c"]).each() });
    expect(checkEnumerable(moving).failures[0].rule).toBe("two passes agree");
  });
});

describe("the async builder", () => {
  const checkClient = (Type) =>
    checkAsyncEnumerable({
      build: async (rows) => new Type(fakeServer(rows)),
      samples: RECORDS,
      sizes: [3],
    });
  const clientWith = (members) => {
    class Wrong extends Client {}
    Object.assign(Wrong.prototype, members);
    return Wrong;
  };
  const inherited = (client, name, ...args) => AsyncEnumerable.prototype[name].apply(client, args);

  test("passes a paged client and a wrapper", async () => {
    expect(await checkClient(Client)).toMatchObject({
      ok: true,
      checked: { methods: ["count", "first"] },
    });
    await assertAsyncEnumerable({ build: fromAsync, samples: NUMBERS });
  });

  test.each([
    [
      "counts one page",
      "count()",
      {
        async count(...args) {
          return args.length > 0
            ? inherited(this, "count", ...args)
            : (await this.fetchPage(0)).rows.length;
        },
      },
    ],
    [
      "reads one page",
      "each()",
      {
        async *each() {
          yield* (await this.fetchPage(0)).rows;
        },
      },
    ],
    [
      "does not await its block",
      "count(async () => false)",
      {
        count(...args) {
          const [test] = args;
          return inherited(
            this,
            "count",
            ...(typeof test === "function" ? [(row) => Boolean(test(row))] : args),
          );
        },
      },
    ],
    [
      "runs its blocks at once",
      "each call",
      {
        map(block) {
          if (!block) return inherited(this, "map");
          return this.toA().then(async (rows) =>
            List.from(await Promise.all(rows.map((row) => block(row)))),
          );
        },
      },
    ],
    [
      "promises its Lazy",
      "lazy()",
      {
        async lazy() {
          return inherited(this, "lazy");
        },
      },
    ],
  ])("finds a client that %s", async (_, call, members) => {
    expect((await checkClient(clientWith(members))).failures[0].call).toContain(call);
  });

  test("awaits a change", async () => {
    const build = (rows) =>
      Object.assign(fromAsync(rows), {
        rows,
        toA: (
          (all) => async () =>
            all.clone()
        )(List.from(rows)),
      });
    const changes = [async ({ rows }) => rows.push(await 1)];
    await expect(assertAsyncEnumerable({ build, samples: NUMBERS, changes })).rejects.toThrow(
      "toA(), after changes[0]",
    );
  });
});

describe("a report", () => {
  const messageOf = (build, more) =>
    attempt(() => assertEnumerable({ build, samples: NUMBERS, ...more })).message;

  test("names the class, the method, the smallest elements and what was checked", () => {
    const build = bare("first", (items) => items[0] || undefined);
    expect(messageOf(build))
      .toBe(`Bag#first breaks the rule "an override answers as the mixin would"
  elements: [0]
  call:     first()
  expected: 0
  received: nil
  If first means something else on this class, pass skip: ["first"].

Checked first on ${check(build).checked.collections} collections.`);
  });

  test.each([
    [(items) => new SortedBag(items), {}, 'holds: "bag"'],
    [(items) => new HashSet(items), {}, 'holds: "set"'],
    [(items) => new Bag(items.slice(-5)), {}, 'holds: "some"'],
    [(items) => new Ledger(items), FLOATS, "pass tolerance"],
  ])("says which option would answer it (%#)", (build, more, advice) => {
    expect(messageOf(build, more)).toContain(advice);
  });

  test.each([[NUMBERS], [["b", "a"]], [RECORDS], [[[1], [2]]]])(
    "has calls that give its answers, on %j",
    (samples) => {
      const build = blockOnly("groupBy", (_, key, right) =>
        right(key)
          .sortBy(([, group]) => group.size)
          .toH(),
      );
      const [{ call, elements, expected, actual }] = check(build, { samples }).failures;
      const run = compileFunction(`return subject.${call}`, ["subject", "elements", "from"]);
      const answers = [from(elements), build(elements)].map((subject) =>
        run(subject, elements, from),
      );
      expect(answers.map(library.inspect)).toEqual([expected, actual].map(library.inspect));
    },
  );

  test("comes from the same collections on every run, made of the samples and their edges", () => {
    const inputsFor = (samples) => {
      const inputs = new HashSet();
      check((items) => (inputs.add([...items]), from(items)), { samples });
      return inputs.toA();
    };
    expect(inputsFor(NUMBERS)).toEqual(inputsFor(NUMBERS));
    expect(inputsFor(NUMBERS).flatten().uniq()).toEqual([3, 1, 4, 0, -7, 10]);
    expect(inputsFor([25n, "a"]).flatten().uniq()).toEqual([25n, "a", 0n, -7n, 100n, ""]);
  });
});

test.each([
  [{ samples: [1, 1] }, /two or more different/],
  [{ samples: undefined }, /both build and samples/],
  [{ skip: ["fnid"] }, /cannot skip "fnid"/],
  [{ holds: "list" }, /as holds/],
  [{ sizes: [1.5] }, /as sizes/],
  [{ sizez: [] }, /no option sizez/],
  [{ build: (items) => (items.length > 0 ? boom() : from(items)) }, /nothing was checked.*boom/],
  [{ build: () => {} }, /has to return the instance/],
  [{ build: async (items) => from(items) }, /checkAsyncEnumerable/],
  [{ changes: [async () => boom()] }, /changes\[0\] gave a promise/],
  [{ changes: [boom] }, /changes\[0\] threw on every/],
])("a builder with %p is refused", (more, message) => {
  const error = attempt(() => check(from, more));
  expect([error instanceof ArgumentError, error.message]).toEqual([
    true,
    expect.stringMatching(message),
  ]);
});
