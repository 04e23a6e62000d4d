// A contender gets its source, the row's callbacks and the number of elements.
//   ours   gets `from(array)`, made inside the timing, or a class with an `each` generator.
//   peers  get the array. Each is written in its best ordinary form.
//   hand   gets the generator, and is the loop that one would write without a library.
// Of `blocks`, the first is timed. The others warm every call site up, as a real program would.

export function row(name, data, blocks, ours, peers, hand) {
  return { name, data, blocks: blocks ?? [undefined], ours, peers, hand };
}

/** A row on something else than `from(array)`. Both sides make their subject outside the timing. */
export function rowOn(subjects, ...rest) {
  return { ...row(...rest), subjects };
}

export const hasHelpers = Boolean(globalThis.Iterator?.prototype.map);

/** A peer that only newer engines have. */
export const helpers = (run) => (hasHelpers ? { helpers: run } : {});

export const add = (a, b) => a + b;
export const same = (x) => x;

export const TESTS = [(n) => n % 2 === 0, (n) => n > 5000, (n) => n % 3 !== 0, (n) => n < 9000];
export const NEVER = [(n) => n < 0, (n) => n > 9990, (n) => n === 7, (n) => n % 999 === 0];
export const ALWAYS = [(n) => n >= 0, (n) => n < 9990, (n) => n !== 7, (n) => n % 999 !== 0];
export const MAPS = [(n) => n * 3, (n) => n + 1, (n) => n / 2, (n) => -n];
export const FOLDS = [(a, b) => a + b, (a, b) => a - b, (a, b) => Math.max(a, b), (a, b) => a ^ b];
export const TWICE = [(n) => [n, n + 1], (n) => [n, -n], (n) => [n + 1, n]];
export const HALF = [(n) => (n % 2 ? n : undefined), (n) => (n > 9 ? -n : undefined), (n) => n + 1];
export const CENTS = [(o) => o.cents, (o) => o.year, (o) => -o.cents, (o) => o.city.length];
export const CITIES = [(o) => o.city, (o) => o.city[0], (o) => `y${o.year}`];
export const ORDERS = [
  (a, b) => a.cents - b.cents,
  (a, b) => a.year - b.year,
  (a, b) => b.cents - a.cents,
];
export const RISING = [(a, b) => a <= b, (a, b) => a - b < 9, (a, b) => a !== b];
export const CHAINS = TESTS.map((test, at) => ({ test, f: MAPS[at], fold: FOLDS[at] }));
export const PATTERNS = [/th-/, /^e/, /7$/];

/** Blocks that are called for their effect. `seen` gives what they added up, and starts over. */
let total = 0;
export const VISITS = [
  (n) => void (total ^= n),
  (n) => void (total += n),
  (n) => void (total -= n),
];
export const PAIR_VISITS = [
  (n, i) => void (total ^= n + i),
  (n, i) => void (total += n - i),
  (n) => void (total -= n),
];
export const PART_VISITS = [
  (part) => void (total ^= part[0]),
  (part) => void (total += part.length),
  (part) => void (total -= part[0]),
];

export function seen() {
  const result = total;
  total = 0;
  return result;
}
