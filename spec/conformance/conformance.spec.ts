import { Enumerable, from, Hash, HashSet, List, range } from "ruby-enumerable";
import {
  assertComparable,
  assertEnumerable,
  assertHashable,
  checkComparable,
  checkEnumerable,
  checkHashable,
} from "ruby-enumerable/conformance";
import { attempt, bag, boom, money, naturals, sized, version } from "../support/fixtures";

const rulesOf = ({ failures }) => [...new Set(failures.map(({ rule }) => rule))];
const bagWith =
  (members, items = [3, 1, 2]) =>
  () =>
    Object.assign(bag(...items), members);

class Row {
  constructor(readonly cells) {}
}

describe("checkEnumerable", () => {
  test.each([
    ["a bare each", () => bag(1, "a", null, [1], { a: 1 }, 2n)],
    ["no elements", () => bag()],
    ["many elements", () => sized(...range(1, 100))],
    ["a size method", bagWith({ size: () => 3 })],
    ["a field with a method's name", bagWith({ count: 9 })],
    ["a List", () => List.of(1, 2)],
    ["a Hash", () => new Hash({ a: 1 })],
    ["a Range", () => range(1, 3)],
    ["a Lazy", () => range(1, 3).lazy()],
    [
      "elements that are made anew",
      () => ({
        each: () => [new Row(new Map([[1, new Row(new Set([new Row([])]))]])), { row: new Row(1) }],
      }),
    ],
  ])("passes %s", (_, make) => {
    expect(checkEnumerable(make)).toEqual({ ok: true, failures: [] });
  });

  const NAMES = Object.getOwnPropertyNames(Enumerable.prototype).filter(
    (name) => name !== "constructor",
  );

  test.each(NAMES)("passes a faithful %s, and catches a wrong one", (name) => {
    function faithful(...args) {
      return Enumerable.prototype[name].apply(this, args);
    }
    expect(rulesOf(checkEnumerable(bagWith({ [name]: faithful })))).toEqual([]);
    expect(rulesOf(checkEnumerable(bagWith({ [name]: () => "wrong" })))).toEqual([
      "an override answers as the mixin would",
    ]);
  });

  test("catches a second pass that differs", () => {
    const draining = (queue = [1, 2]) => ({ each: () => queue.splice(0) });
    expect(rulesOf(checkEnumerable(draining))).toContain("two passes agree");
  });

  test("catches a cursor that passes share", () => {
    const sharing = () => ({
      *each() {
        for (this.at = 0; this.at < 3; this.at++) yield this.at;
      },
    });
    expect(rulesOf(checkEnumerable(sharing))).toEqual([
      "interleaved passes do not disturb each other",
    ]);
  });

  test("catches a lock that an early exit keeps", () => {
    const locking = () => ({
      *each() {
        if (this.isLocked) boom();
        this.isLocked = true;
        yield* [1, 2];
        this.isLocked = false;
      },
    });
    expect(rulesOf(checkEnumerable(locking))).toContain("an early exit leaves the object usable");
  });

  test("names the rule, the call and both values", () => {
    expect(checkEnumerable(bagWith({ size: 4 }))).toEqual({
      ok: false,
      failures: [{ rule: "size is the count", call: "size", expected: 3, actual: 4 }],
    });
  });

  test.each([
    ["a min that forgets the count", { min: () => 1 }, "min(2)"],
    [
      "an include that only looks at the bounds",
      { include: (n) => n >= 1 && n <= 3 },
      "include(1.5)",
    ],
    [
      "a select with JS's truthiness",
      {
        select(block) {
          return block ? this.items.filter(block) : this.findAll();
        },
      },
      "select(() => 0)",
    ],
  ])("catches %s", (_, members, call) => {
    expect(checkEnumerable(bagWith(members)).failures.map((failure) => failure.call)).toContain(
      call,
    );
  });

  test("catches an include that goes by identity, among many elements too", () => {
    const members = {
      include(value) {
        return this.items.includes(value);
      },
    };
    expect(
      checkEnumerable(
        bagWith(
          members,
          range(1, 50).map((n) => [n]),
        ),
      ).ok,
    ).toBe(false);
  });

  test("reports an each that fails", () => {
    expect(rulesOf(checkEnumerable(() => ({})))).toEqual(["each gives the elements"]);
  });

  test("refuses an endless instance, and one that is not made by a function", () => {
    expect(() => checkEnumerable(naturals)).toThrow(/finite/);
    expect(() => checkEnumerable(bag())).toThrow(/needs a block/);
  });
});

const ordered = (compareTo, members = {}) =>
  [0, 1, 2].map((n) => ({ n, compareTo: (other) => compareTo(n, other.n), ...members }));

describe("checkComparable", () => {
  test("passes a sound order", () => {
    expect(checkComparable([version(2), version(1), version(1)]).ok).toBe(true);
  });

  test.each([
    ["a value is equal to itself in order", ordered((a, b) => (a < b ? -1 : 1))],
    ["the samples have an order", ordered((a, b) => (a === b ? 0 : NaN))],
    ["the order is antisymmetric", ordered((a, b) => (a === b ? 0 : 1))],
    ["the order is transitive", ordered((a, b) => [0, 1, -1][(a - b + 3) % 3])],
    ["equals agrees with the order", ordered((a, b) => a - b, { equals: () => true })],
  ])("catches a breach of: %s", (rule, samples) => {
    expect(rulesOf(checkComparable(samples))).toEqual([rule]);
  });

  test("refuses no samples", () => {
    expect(() => checkComparable([])).toThrow(/nothing to check/);
  });
});

const keys = (equals, hashCode = () => 0) =>
  [0, 1, 2].map((n) => ({ n, equals: (other) => equals(n, other.n), hashCode: () => hashCode(n) }));

describe("checkHashable", () => {
  test("passes sound keys", () => {
    expect(checkHashable([money(1), money(1), money(2), [1], "a", new HashSet()]).failures).toEqual(
      [],
    );
  });

  test.each([
    ["a key has both equals and hashCode", [version(1)]],
    ["a value equals itself", keys(() => false)],
    ["equals gives a boolean", keys((a, b) => a === b || boom())],
    ["equals is symmetric", keys((a, b) => a <= b)],
    ["equals is transitive", keys((a, b) => Math.abs(a - b) <= 1)],
    [
      "equal values have equal hash codes",
      keys(
        () => true,
        (n) => n,
      ),
    ],
    [
      "the hash code is stable",
      keys(
        (a, b) => a === b,
        (
          (counter = range(1, null).each()) =>
          () =>
            counter.next()
        )(),
      ),
    ],
    ["the hash code is stable", keys((a, b) => a === b, boom)],
  ])("catches a breach of: %s", (rule, samples) => {
    expect(rulesOf(checkHashable(samples))).toEqual([rule]);
  });
});

describe("the assertions", () => {
  test("are silent for a sound class", () => {
    expect([
      assertEnumerable(() => from([1])),
      assertComparable([1, 2]),
      assertHashable([money(1)]),
    ]).toEqual([undefined, undefined, undefined]);
  });

  test("throw the report", () => {
    expect(() => assertEnumerable(bagWith({ size: 4 }))).toThrow(
      /size is the count: size\s+expected 3\s+got +4/,
    );
    expect(() => assertHashable([version(1)])).toThrow(/hashCode/);
    const error = attempt(() => assertComparable([..."abcd", 1, 2, 3, 4]));
    expect([error.failures.length, error.message.split("\n").at(-1)]).toEqual([32, "and 12 more"]);
  });
});
