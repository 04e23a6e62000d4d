import { ArgumentError, from, range } from "ruby-enumerable";
import {
  compose,
  filtering,
  mapcatting,
  mapping,
  reduced,
  taking,
  transduce,
} from "ruby-enumerable/reducers";
import { naturals } from "../support/fixtures";

const collect = (list, item) => [...list, item];
const run = (source, recipe) => transduce(source, recipe, [], collect);

describe("a recipe", () => {
  test("runs from left to right", () => {
    expect(
      run(
        [1, 2],
        compose(
          mapping((n) => n + 1),
          mapping((n) => n * 10),
        ),
      ),
    ).toEqual([20, 30]);
  });

  test("of no steps passes everything on", () => {
    expect(run("ab", compose())).toEqual(["a", "b"]);
  });

  test("filters by Ruby's truthiness", () => {
    expect(
      run(
        [0, "", null, false],
        filtering((x) => x),
      ),
    ).toEqual([0, ""]);
  });

  test("splices iterable objects, and passes anything else on", () => {
    expect(
      run(
        [[1], range(2, 3), "ab", null],
        mapcatting((x) => x),
      ),
    ).toEqual([1, 2, 3, "ab", null]);
  });

  test("has fresh state on each run, also inside another run", () => {
    const two = taking(2);
    expect(
      run(
        [5, 6, 7],
        compose(
          mapping(() => run(naturals(), two)),
          two,
        ),
      ),
    ).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  test("needs functions", () => {
    for (const make of [mapping, filtering, mapcatting, compose]) {
      expect(() => make(1)).toThrow(ArgumentError);
    }
  });
});

describe("transduce", () => {
  test.each([
    ["taking", taking(2), [1, 2], 2, 1],
    [
      "taking none",
      compose(
        mapping((n) => n),
        taking(0),
      ),
      [],
      0,
      0,
    ],
    ["the first of two takings", compose(taking(2), taking(2)), [1, 2], 2, 1],
    [
      "taking inside a splice",
      compose(
        mapcatting(() => range(7, null)),
        taking(2),
      ),
      [7, 8],
      1,
      1,
    ],
    [
      "taking before a filter",
      compose(
        taking(2),
        filtering((n) => n < 2),
      ),
      [1],
      2,
      1,
    ],
  ])("stops pulling at %s", (_, recipe, result, pulled, closed) => {
    const source = naturals();
    expect([run(source, recipe), source.pulled, source.closed]).toEqual([result, pulled, closed]);
  });

  test("stops at a reduced value", () => {
    const source = naturals();
    expect([
      transduce(source, compose(), 0, (_, n) => (n > 1 ? reduced("done") : n)),
      source.pulled,
    ]).toEqual(["done", 2]);
  });
});

describe("taking", () => {
  test("throws outside transduce", () => {
    expect(() => from([1]).inject([], taking(1)(collect))).toThrow(/only in transduce/);
  });

  test("refuses a negative count", () => {
    expect(() => taking(-1)).toThrow(ArgumentError);
  });
});
