import { from, Hash, HashSet, List, loop, matches, range } from "ruby-enumerable";
import { filtering } from "ruby-enumerable/reducers";
import { bag } from "../support/fixtures";

const later = async () => true;
const names = (text) => text.split(" ");

const JUDGING = names(
  "all any none one count detect findAll select reject partition takeWhile dropWhile filterMap grep grepV groupBy uniq toSet toH sum sortBy min minBy max maxBy minmax minmaxBy chunk chunkWhile sliceWhen sliceBefore sliceAfter",
);

describe.each([
  ["a wrapper", () => from([1, 2])],
  ["a host", () => bag()],
  ["a List", () => List.of(1, 2)],
  ["a Hash", () => new Hash({ a: 1 })],
  ["a Range", () => range(1, 2)],
  ["a Lazy", () => bag(1, 2).lazy()],
])("an async block on %s", (_, make) => {
  test.each(JUDGING)("is refused by %s", (name) => {
    expect(() => make()[name](later)).toThrow(TypeError);
    expect(() => make()[name](later)).toThrow(/fromAsync/);
  });

  test.each(names("collect collectConcat eachEntry eachWithIndex inject"))(
    "is taken by %s",
    (name) => {
      expect(() => make()[name](later)).not.toThrow();
    },
  );
});

test.each([
  () => bag(1).select().withIndex(later),
  () => bag(1).groupBy().each(later),
  () => bag(1).chunk().withIndex().each(later),
  () => bag(1).sort(later),
  () => bag(1, 2).sort(() => later()),
  () => List.of(1).toSorted(later),
  () => List.of(1).rejectInPlace(later),
  () => List.of(1).bsearch(later),
  () => range(1, 2).bsearch(later),
  () => new Hash().transformKeys(later),
  () => new HashSet().divide(async (a, b) => a === b),
  () => matches(later, 1),
  () => filtering(later),
  () => loop(later),
])("an async block is refused in %s", (use) => {
  expect(use).toThrow(/fromAsync/);
});

test("promises are fine as values", async () => {
  const promises = [
    ...bag(1).map().withIndex(later),
    ...bag(1).grep(1, later),
    ...new Hash({ a: 1 }).transformValues(later).values(),
  ];
  expect(await Promise.all(promises)).toEqual([true, true, true]);
  expect(bag(later).include(later)).toBe(true);
});
