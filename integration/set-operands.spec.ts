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
