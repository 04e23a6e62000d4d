import { Duration as JodaDuration, LocalTime } from "@js-joda/core";
import { Temporal } from "@js-temporal/polyfill";
import Big from "big.js";
import BN from "bn.js";
import { Long, ObjectId, UUID } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { DateTime, Duration, Interval } from "luxon";
import moment from "moment";
import {
  Comparable,
  compare,
  equals,
  from,
  Hash,
  HashSet,
  inspect,
  List,
  range,
} from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";
import { bag } from "../spec/support/fixtures";

const DAY = 86_400_000;
const day = (n) => Temporal.PlainDate.from({ year: 2024, month: 2, day: 27 }).add({ days: n });

/** Each makes a fresh instance of its nth value. */
const ORDERED = {
  "Temporal.PlainDate": day,
  "Temporal.Instant": (n) => Temporal.Instant.fromEpochMilliseconds(n),
  "luxon's DateTime": (n) => DateTime.fromMillis(n * DAY),
  "luxon's Duration": (n) => Duration.fromMillis(n),
  dayjs: (n) => dayjs(n * DAY),
  moment: (n) => moment(n * DAY),
  "decimal.js": (n) => new Decimal(n),
  "big.js": (n) => new Big(n),
  Buffer: (n) => Buffer.from([0, n]),
  Float64Array: (n) => Float64Array.of(n),
};
const ALL = {
  ...ORDERED,
  ObjectId: (n) => new ObjectId(`${n}`.padStart(24, "0")),
  UUID: (n) => new UUID(`${n}`.padStart(32, "0")),
};

describe.each(Object.entries(ALL))("%s", (_, make) => {
  const values = () => [9, 10, 9].map(make);

  test.each([from, fromAsync, (items) => List.from(items), (items) => bag(...items)])(
    "is a key by value (%#)",
    async (wrap) => {
      const source = wrap(values());
      expect([
        (await source.tally()).valueList(),
        (await source.groupBy((value) => [{ value }])).size,
        (await source.uniq()).size,
        await source.count(make(9)),
      ]).toEqual([[2, 1], 2, 2, 2]);
    },
  );

  test("finds its pair in a Hash, a HashSet and a plain Set", () => {
    expect([
      new Hash([[make(1), "x"]]).get(make(1)),
      new HashSet(values()).delete(make(9)),
      equals(new Set([make(1)]), new Set([make(1)])),
    ]).toEqual(["x", true, true]);
  });

  test("is unequal to nil and to a stranger, without an error", () => {
    const strangers = [null, undefined, Symbol(), new (class Stranger {})()];
    expect(strangers.filter((other) => equals(make(1), other) || equals(other, make(1)))).toEqual(
      [],
    );
  });

  test("shows its value", () => {
    expect(inspect(make(1))).not.toBe(inspect(make(2)));
  });
});

test.each(Object.entries(ORDERED))("%s is ordered", async (_, make) => {
  const numbers = [9, 10, 2];
  expect([
    from(numbers).sortBy(make),
    await fromAsync(numbers).maxBy(make),
    range(make(2), make(9)).cover(make(3)),
    compare(make(1), make(1)),
  ]).toEqual([[2, 9, 10], 10, true, 0]);
  expect(compare(make(1), new (class Stranger {})())).toBeUndefined();
});

describe.each([Decimal, Big])("a decimal (%#)", (Type) => {
  test("is ordered against a number", () => {
    const one = new Type(1);
    expect([
      compare(one, 2),
      compare(0.5, one),
      compare(one, Infinity),
      compare(one, NaN),
      compare(one, "1.5"),
    ]).toEqual([-1, -1, -1, undefined, undefined]);
  });

  test("adds up, steps, and is a comparator's answer", () => {
    const tenths = from([0.3, 0.1].map((n) => new Type(n)));
    expect(
      [tenths.inject("+"), tenths.sum(new Type(0)), tenths.min((a, b) => a.minus(b))].map(String),
    ).toEqual(["0.4", "0.4", "0.1"]);
    expect(range(new Type(0), new Type(0.2)).step(0.1).map(String)).toEqual(["0", "0.1", "0.2"]);
    expect(() => tenths.sum()).toThrow(/sum\(zero\).*#<\w+: 0\.3>/);
  });
});

test("two libraries' values are one key only if both say so", () => {
  for (const pair of [
    [new Big(1), new Decimal(1)],
    [new Decimal(1), new Big(1)],
  ]) {
    expect(new HashSet(pair).size).toBe(2);
  }
});

test("an invalid date is unordered, and says so", () => {
  for (const invalid of [dayjs("x"), moment.invalid(), DateTime.invalid("x")]) {
    expect(compare(invalid, invalid)).toBeUndefined();
  }
  expect(() => from([dayjs("x"), dayjs(0)]).sort()).toThrow(
    /#<\w+: invalid> with #<\w+: 1970-01-01T.*sortBy.*compareTo/,
  );
});

test("+ falls back on add, and leaves its operand alone", () => {
  const start = moment(0);
  expect([+from([5, 6]).inject(start, "+"), +start]).toEqual([11, 0]);
  expect(
    `${from([1, 2])
      .map((days) => Temporal.Duration.from({ days }))
      .inject("+")}`,
  ).toBe("P3D");
  expect(() => from([ALL.ObjectId(1), ALL.ObjectId(2)]).inject("+")).toThrow(
    /000001.*give its class a plus/,
  );
});

test("a Range of PlainDates walks by day, and steps by what + takes", () => {
  const days = range(day(0), day(3));
  expect(days.map(String)).toEqual(["2024-02-27", "2024-02-28", "2024-02-29", "2024-03-01"]);
  expect(days.step({ days: 2 }).map(String)).toEqual(["2024-02-27", "2024-02-29"]);
  expect([
    days.count(),
    days.size,
    days.include(day(1)),
    range(day(0), null).include(day(9)),
    `${range(day(0), day(3), { excludeEnd: true }).max()}`,
  ]).toEqual([4, undefined, true, true, "2024-02-29"]);
  expect(range(moment(0), moment(2)).step(1).map(Number)).toEqual([0, 1, 2]);
  expect(() => range(day(0).toPlainDateTime(), null).first(1)).toThrow(/use step/);
});

test("the package's own protocol wins", () => {
  class Rounded extends Decimal {
    compareTo() {
      return 0;
    }
  }
  class Version extends Comparable {
    compareTo() {
      return 0;
    }
    toJSON() {
      return "1.0";
    }
  }
  expect([
    compare(new Rounded(1), new Rounded(2)),
    from([new Version(), new Version()]).uniq().size,
  ]).toEqual([0, 2]);
});

test("a class is ordered by its static compare or valueOf, and a plain object is not", () => {
  class Size {
    constructor(readonly n) {}
    valueOf() {
      return this.n;
    }
  }
  const plain = (n) => ({ valueOf: () => n, cmp: () => 1 });
  expect([
    compare(new Size(1), new Size(2)),
    compare(new Size("a"), new Size("b")),
    compare(plain(1), plain(2)),
    compare(new Size(1), 2),
  ]).toEqual([-1, undefined, undefined, undefined]);
});

test("bytes are equal whatever holds them, but not to an array", () => {
  expect([
    equals(Buffer.from([1]), Uint8Array.of(1)),
    equals(Buffer.from([1]), Int16Array.of(1)),
    equals(Buffer.from([1]), [1]),
    inspect(Uint8Array.of(1)),
  ]).toEqual([true, true, false, "#<Uint8Array: [1]>"]);
});

test("enumerable symbol keys count in a plain object", () => {
  const [a, b] = [Symbol("a"), Symbol("b")];
  const hidden = Object.defineProperty({}, a, { value: 1 });
  expect([
    equals({ [a]: 18 }, { [b]: 65 }),
    equals(hidden, {}),
    from({ [a]: 1 }).toA(),
    new Hash({ [a]: 1 }).toObject(),
    from([{ [a]: 1 }, { [b]: 2 }]).inject("merge"),
  ]).toEqual([false, true, [[a, 1]], { [a]: 1 }, { [a]: 1, [b]: 2 }]);
});

test("a library value is its own JSON as a key", () => {
  class Sku {
    toString() {
      return "sku-1";
    }
  }
  const keys = [
    new Date(0),
    day(0),
    new Decimal(1.5),
    new Sku(),
    [1, "a"],
    range(1, 2),
    new Set([1]),
    1n,
  ];
  expect(Object.keys(from(keys).tally().toJSON())).toEqual([
    "1",
    "1970-01-01T00:00:00.000Z",
    "2024-02-27",
    "1.5",
    "sku-1",
    '[1, "a"]',
    "1..2",
    "Set[1]",
  ]);
});

test.each([
  ["22:00", "23:30", 1, "22:00 23:00"],
  ["23:00", "23:30", 1, "23:00"],
  ["01:00", "23:59", 13, "01:00 14:00"],
  ["01:30", "00:00", -1, "01:30 00:30"],
  ["00:30", "23:30", -1, ""],
  ["01:00", "02:00", 0, ""],
])("js-joda's times from %s to %s by %i hours stop at midnight", (begin, end, hours, expected) => {
  const times = range(LocalTime.parse(begin), LocalTime.parse(end)).step(
    JodaDuration.ofHours(hours),
  );
  expect(times.first(9).join(" ")).toBe(expected);
});

describe("times of day step as far as midnight", () => {
  const time = (text) => Temporal.PlainTime.from(text);

  test.each([
    ["22:00", "23:30", { hours: 1 }, "22:00 23:00"],
    ["23:00", "23:30", { hours: 1 }, "23:00"],
    ["22:00", "23:00", "PT30M", "22:00 22:30 23:00"],
    ["01:30", "00:00", { hours: -1 }, "01:30 00:30"],
    ["00:30", "23:30", { hours: -1 }, ""],
    ["01:00", "05:00", { hours: 25 }, "01:00"],
    ["01:00", "01:00", { hours: 0 }, "01:00"],
  ])("from %s to %s by %j", (begin, end, step, expected) => {
    const times = range(time(begin), time(end)).step(step).first(9);
    expect(times.map((one) => one.toString().slice(0, 5)).join(" ")).toBe(expected);
  });

  test("and leave out an excluded end", () => {
    expect(
      range(time("22:00"), time("23:00"), { excludeEnd: true }).step({ hours: 1 }).count(),
    ).toBe(1);
  });
});

test("a BN, whose cmp takes no numbers, is ordered against one by its digits", () => {
  const one = new BN(1);
  expect([
    from([one, 5]).max(),
    compare(one, 0.5),
    compare(-2, new BN(-1)),
    compare(one, NaN),
  ]).toEqual([5, 1, -1, undefined]);
  expect([equals(one, 1), equals(one, 2), range(1, 9).cover(new BN(5))]).toEqual([
    true,
    false,
    true,
  ]);
});

test("points in time are ordered whatever their class, and a calendar day is refused among them", () => {
  const days = range(dayjs(DAY), dayjs(3 * DAY));
  const kinds = [
    (ms) => new Date(ms),
    moment,
    DateTime.fromMillis,
    Temporal.Instant.fromEpochMilliseconds,
  ];
  for (const make of kinds) {
    expect([days.cover(make(2 * DAY)), days.cover(make(0))]).toEqual([true, false]);
  }
  expect(range(new Date(0), new Date(DAY)).cover(dayjs(1))).toBe(true);
  expect(() => range(day(0), day(9)).cover(new Date("2024-02-28"))).toThrow(/convert one/);
});

test("a library value equals nothing that its method only makes a value of", () => {
  const today = from([moment().startOf("day")]);
  const strangers = [
    { id: 7 },
    [],
    new Decimal(1),
    new (class {
      id = 7;
    })(),
  ];
  expect(strangers.filter((other) => today.include(other))).toEqual([]);
  expect(today.include(today.first().toDate())).toBe(true);
});

test("a method that was written for its own kind is not held against nil", () => {
  const values = [
    Interval.fromDateTimes(DateTime.fromMillis(0), DateTime.fromMillis(1)),
    Long.ONE,
    null,
  ];
  expect(from(values).count(null)).toBe(1);
});

test("a library's add stands for no operator but +", () => {
  expect(() => from([new BN(2), new BN(3)]).inject("*")).toThrow(/\*/);
});
