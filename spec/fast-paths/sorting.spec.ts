import fc from "fast-check";
import { ArgumentError, from } from "ruby-enumerable";

// Which sort runs depends on the number of keys and on their kind, so each kind is tried on both
// sides of each threshold, against JS's own stable sort with an order written by hand.

const LENGTHS = [2, 12, 13, 40, 199, 200, 600];

function byHand(a, b) {
  if (Array.isArray(a)) {
    const orderings = a.slice(0, b.length).map((part, at) => byHand(part, b[at]));
    return orderings.find(Boolean) ?? a.length - b.length;
  }
  // Ruby orders strings by their bytes in UTF-8.
  if (typeof a === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  return (a > b) - (a < b);
}

const few = fc.integer({ min: -3, max: 3 });
const word = fc.string({ unit: fc.constantFrom("a", "b", "B", "é"), maxLength: 3 });
const astral = fc.string({ unit: fc.constantFrom("a", "\uffff", "😀"), maxLength: 2 });
const KEYS = {
  "a few integers": few,
  "32-bit integers": fc.integer(),
  "large integers": fc.maxSafeNat(),
  "integers too far apart to subtract": fc.maxSafeInteger(),
  "fractions between whole ends": few.chain((n) => fc.constantFrom(n, n / 4)),
  "any floats": fc.double({ noNaN: true }),
  "numbers and bigints": fc.oneof(few, few.map(BigInt)),
  words: word,
  "strings beyond 16 bits": astral,
  "pairs of integers": fc.tuple(few, few),
  "a word and a number": fc.tuple(word, few),
  "a number and a string beyond 16 bits": fc.tuple(few, astral),
  "a number and a row": fc.tuple(few, fc.tuple(fc.nat(20))),
  "rows of five": fc.tuple(few, few, few, few, few),
  "rows of different lengths": fc.array(few, { minLength: 1, maxLength: 3 }),
  "rows that may be empty": fc.array(few, { maxLength: 1 }),
};

const draw = (key, length) => fc.sample(key, { seed: length, numRuns: length, unbiased: true });

test.each(Object.entries(KEYS))("sorts by %s agree with a comparator", (_, key) => {
  for (const keys of LENGTHS.map((length) => draw(key, length))) {
    const positions = from([...keys.keys()]);
    const keyAt = (at) => keys[at];
    const order = (a, b) => byHand(keys[a], keys[b]);
    const rising = [...keys.keys()].sort(order);
    const falling = [...keys.keys()].sort((a, b) => order(b, a));
    expect(positions.sortBy(keyAt)).toEqual(rising);
    expect(positions.sortBy((at) => [keys[at]])).toEqual(rising);
    expect(positions.sort(order)).toEqual(rising);
    expect(from(keys).sort()).toEqual(rising.map(keyAt));
    expect(positions.minBy(50, keyAt)).toEqual(rising.slice(0, 50));
    expect(positions.maxBy(50, keyAt)).toEqual(falling.slice(0, 50));
    expect(positions.min(50, order)).toEqual(rising.slice(0, 50));
    expect(from(keys).min(50, (a, b) => byHand(b, a))).toEqual(falling.slice(0, 50).map(keyAt));
  }
});

test.each([
  ["NaN among numbers", few, NaN],
  ["a string among numbers", few, "1"],
  ["a number among strings", word, 1],
  ["nil among strings", word, undefined],
  ["a string among rows", fc.tuple(word), "a"],
])("a sort refuses %s at any length", (_, key, odd) => {
  for (const length of LENGTHS) {
    expect(() => from([...draw(key, length - 1), odd]).sort()).toThrow(ArgumentError);
  }
});

test("a comparator is asked about nil at any length", () => {
  for (const length of LENGTHS) {
    const sorted = from([...draw(few, length - 1), undefined]).sort(
      (a, b) => (a ?? -9) - (b ?? -9),
    );
    expect(sorted.indexOf(undefined)).toBe(0);
  }
});
