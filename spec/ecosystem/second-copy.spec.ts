import * as library from "ruby-enumerable";
import { equals, from, List, range, StopIteration } from "ruby-enumerable";
import { bag } from "../support/fixtures";

test("the collections of a second copy of the package are taken for local ones", async () => {
  let other;
  await jest.isolateModulesAsync(async () => (other = jest.requireActual("ruby-enumerable")));
  expect(other.List).not.toBe(List);
  expect(other.range(1, 2)).toBeInstanceOf(library.Enumerable);
  expect([
    other.List.of() instanceof List,
    equals(other.range(1, 2), range(1, 2)),
    range(1, 5).cover(other.range(2, 3)),
  ]).toEqual([true, true, true]);
  expect(
    bag(1)
      .lazy()
      .flatMap(() => other.range(1, null).lazy())
      .first(2),
  ).toEqual([1, 2]);
  expect(
    bag(1, 2)
      .chunk(() => other.ALONE)
      .count(),
  ).toBe(2);
  expect(library.enumFor(other.from([1, 2]), "inject").each((a, b) => a + b)).toBe(3);
  expect(library.loop(() => other.from([]).each().next()).toA()).toEqual([]);
  expect(new other.StopIteration()).toBeInstanceOf(StopIteration);
  expect(() => from(other.range(1, null)).toA()).toThrow(RangeError);
});
