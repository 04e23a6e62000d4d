import * as Immutable from "immutable";
import { Hash, HashSet } from "ruby-enumerable";

const x = () => new HashSet(["x"]);

test("Ruby's own methods read the elements of a list that looks like a set", () => {
  const list = Immutable.List(["a"]);
  expect(
    [x().merge(list), x().plus(list), x().replace(list), x().add(0).subtract(list)].map((set) => [
      ...set,
    ]),
  ).toEqual([["x", "a"], ["x", "a"], ["a"], ["x", 0]]);
  const a = new HashSet(["a"]);
  expect([
    a.subset(list),
    a.superset(list),
    a.intersect(list),
    a.disjoint(list),
    a.properSubset(list.push("b")),
  ]).toEqual([true, true, true, false, true]);
  expect(new HashSet([1]).disjoint(new Hash([[1, 2]]))).toBe(true);
});

test("JS's names read the keys of a set-like, but only of one that has a size", () => {
  expect([...x().union(Immutable.List(["a"]))]).toEqual(["x", 0]);
  expect([...x().union(new Headers({ a: "1" }))]).toEqual(["x", ["a", "1"]]);
});

test.each(["intersection", "difference", "subset", "disjoint"])(
  "%s gives a foreign has each member once, as it is",
  (name) => {
    class Evens extends Set {
      asked = [];
      get size() {
        return 50;
      }
      has(n) {
        this.asked.push(n);
        return name === "subset" || (name !== "disjoint" && n % 2 === 0);
      }
    }
    const evens = new Evens();
    const bare = { size: 50, has: (n) => evens.has(n), keys: jest.fn() };
    for (const other of [evens, bare]) new HashSet([1, 2, null])[name](other);
    expect(evens.asked).toEqual([1, 2, null, 1, 2, null]);
    expect(bare.keys).not.toHaveBeenCalled();
  },
);
