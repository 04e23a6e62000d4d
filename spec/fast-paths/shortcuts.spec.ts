import fc from "fast-check";
import { equals, Hash, HashSet, List } from "ruby-enumerable";
import { attempt } from "../support/fixtures";

// Small steps that whole programs take often have a short way. Each must answer as the long way does.

describe("first and shift", () => {
  const key = fc.constantFrom(0, -0, 1, 1n, NaN, "a", undefined, null, [1], { x: 1 }, 2, 3);
  const steps = fc.array(
    fc.tuple(fc.constantFrom("add", "add", "delete", "first", "shift", "shift", "rare"), key),
    { maxLength: 80, size: "max" },
  );

  test("follow whatever is added to a Hash or deleted from it between calls", () => {
    const agree = fc.property(steps, (program) => {
      const hash = new Hash();
      program.forEach(([step, key], at) => {
        const [expected] = hash.entries();
        if (step === "add") hash.set(key, at);
        else if (step === "delete") hash.delete(key);
        else if (step === "rare") hash[["clear", "rehash", "compactInPlace"][at % 3]]();
        else expect(hash[step]()).toEqual(expected);
      });
    });
    fc.assert(agree, { seed: 1, numRuns: 500 });
  });

  test("follow a HashSet in the same way", () => {
    const agree = fc.property(steps, (program) => {
      const set = new HashSet();
      program.forEach(([step, key], at) => {
        const [expected] = set.values();
        if (step === "add" || step === "delete") set[step](key);
        else if (step === "rare") set[["clear", "reset"][at % 2]]();
        else expect(set.first()).toBe(expected);
        if (step === "shift") set.delete(expected);
      });
    });
    fc.assert(agree, { seed: 1, numRuns: 500 });
  });

  test("go by the each of a subclass that has its own", () => {
    class Backwards extends HashSet {
      *each() {
        yield* [...this.values()].reverse();
      }
    }
    expect(new Backwards([1, 2]).first()).toBe(2);
  });
});

describe("a flat key", () => {
  const part = fc.constantFrom(0, -0, 1, 1n, 1.5, NaN, "1", null, undefined, true, [1]);
  const fields = fc.dictionary(fc.constantFrom("x", "y"), part, { noNullPrototype: true });
  const key = fc.oneof(
    fc.array(part, { maxLength: 2 }),
    fc.array(part, { maxLength: 2 }).map((parts) => List.from(parts)),
    fields,
    fields.map((record) => Object.assign(Object.create(null), record)),
    fields.map((record) => ({ ...record, [Symbol.for("tag")]: 1 })),
  );

  test("is found exactly when it is equal", () => {
    const agree = fc.property(fc.array(key, { minLength: 30, maxLength: 30 }), (keys) => {
      for (const held of keys) {
        const set = new HashSet([held]);
        expect(keys.map((key) => set.has(key))).toEqual(keys.map((key) => equals(key, held)));
      }
    });
    fc.assert(agree, { seed: 1, numRuns: 30 });
  });

  // A changed key keeps its place in the index, so only the comparison tells the two apart.
  test.each([
    ["a longer array", [1], (held) => held.push(2)],
    ["a record with one more field", { x: 1 }, (held) => (held.y = 2)],
    ["a record with one field less", { x: 1, y: 2 }, (held) => delete held.y],
    ["a record with a symbol", { x: 1 }, (held) => (held[Symbol("tag")] = 2)],
    [
      "a record with another unset field",
      { x: 1 },
      (held) => delete held.x && (held.y = undefined),
    ],
  ])("is not taken for %s of the same hash", (_, key, change) => {
    const held = Array.isArray(key) ? [...key] : { ...key };
    const set = new HashSet([held]);
    change(held);
    expect(set.has(key)).toBe(false);
  });
});

describe("List.of and List.from", () => {
  class Stack extends List {}

  test("make an instance of a subclass", () => {
    expect([Stack.of(1), Stack.from([1])].map((made) => made.constructor)).toEqual([Stack, Stack]);
  });

  test.each([
    ["holes", [Array(2)]],
    ["a mapper and its this", [[1], Array.of, Array]],
    ["an array-like", [{ length: 1, 0: "a" }]],
    [
      "an array with its own iterator",
      [Object.assign([1], { [Symbol.iterator]: () => "ab"[Symbol.iterator]() })],
    ],
    ["a mapper that is no function", [[1], null]],
    ["nil", [undefined]],
  ])("take %s as Array.from does", (_, args) => {
    const entries = (Class) => attempt(() => Object.entries(Class.from(...args)));
    expect(entries(List)).toEqual(entries(Array));
  });
});
