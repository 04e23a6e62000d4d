import { from, range } from "ruby-enumerable";
import { Bag } from "../support/fixtures";

// Several algorithms trim a buffer or change their ways at a length that no example reaches.

const scrambled = (length) => Array.from({ length }, (_, at) => (at * 7919) % 1009);

describe.each([
  ["an array", (items) => from(items)],
  ["an each", (items) => new Bag(items)],
])("on %s", (_, make) => {
  test.each([1, 2, 3, 70])("eachCons(%i) gives its block every window", (width) => {
    const items = scrambled(500);
    const windows = [];
    make(items).eachCons(width, (window) => windows.push(window));
    expect(windows).toEqual(items.slice(width - 1).map((_, at) => items.slice(at, at + width)));
  });

  test.each([1, 32, 33, 201, 3000])("min(%i) and max are the ends of a sort", (count) => {
    const items = scrambled(2500);
    const rising = [...items].sort((a, b) => a - b);
    expect(make(items).min(count)).toEqual(rising.slice(0, count));
    expect(make(items).max(count)).toEqual(rising.reverse().slice(0, count));
  });

  test("sort orders integers whose spread is about a power of two", () => {
    for (const power of range(0, 53)) {
      for (const spread of [2 ** power - 1, 2 ** power, 2 ** power + 1]) {
        const items = scrambled(210).map((n) => [spread, 0, Math.floor(spread / 2)][n % 3] - 5);
        expect(make(items).sort()).toEqual([...items].sort((a, b) => a - b));
      }
    }
  });

  test("take, drop and toA copy their part, with nil for a hole", () => {
    const items = scrambled(600);
    expect([make(items).take(300), make(items).drop(300)]).toEqual([
      items.slice(0, 300),
      items.slice(300),
    ]);
    expect(make(items).toA()).not.toBe(items);
    delete items[1];
    expect(1 in make(items).toA()).toBe(true);
  });

  test("uniq keeps the first of each at any length", () => {
    for (const length of range(0, 60)) {
      const items = scrambled(length).map((n) => (n % 2 ? n % 7 : String(n % 7)));
      expect(make(items).uniq()).toEqual([...new Set(items)]);
    }
  });
});
