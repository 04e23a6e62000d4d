// Array's own methods on a List, against the same call on an Array. In a process of its own, since
// lending a List another prototype leaves its mark on every call site that sees that List.
import { from } from "ruby-enumerable";
import { DATA } from "./data.mjs";
import { duration, printTable, race } from "./timing.mjs";

const [never, always, add] = [(n) => n < 0, (n) => n >= 0, (a, b) => a + b];

/** A call that changes its array is paired with one that restores the length. */
const CALLS = {
  "shift, push": (xs) => xs.push(xs.shift()),
  "pop, unshift": (xs) => xs.unshift(xs.pop()),
  "pop, push": (xs) => xs.push(xs.pop()),
  "splice, push": (xs) => xs.push(xs.splice(1, 1)[0]),
  reverse: (xs) => xs.reverse(),
  slice: (xs) => xs.slice(1),
  concat: (xs) => xs.concat(xs),
  toReversed: (xs) => xs.toReversed(),
  toSpliced: (xs) => xs.toSpliced(1, 1),
  with: (xs) => xs.with(1, 1),
  flat: (xs) => xs.flat(),
  flatMap: (xs) => xs.flatMap(never),
  map: (xs) => xs.map(never),
  filter: (xs) => xs.filter(always),
  forEach: (xs) => xs.forEach(never),
  some: (xs) => xs.some(never),
  every: (xs) => xs.every(always),
  find: (xs) => xs.find(never),
  findLastIndex: (xs) => xs.findLastIndex(never),
  reduce: (xs) => xs.reduce(add),
  reduceRight: (xs) => xs.reduceRight(add),
  at: (xs) => xs.at(-1),
  includes: (xs) => xs.includes(-1),
  indexOf: (xs) => xs.indexOf(-1),
  lastIndexOf: (xs) => xs.lastIndexOf(-1),
  join: (xs) => xs.join(),
  fill: (xs) => xs.fill(1),
  copyWithin: (xs) => xs.copyWithin(0, 1),
  sort: (xs) => xs.sort((a, b) => a - b),
  "for…of"(xs) {
    let total = 0;
    for (const x of xs) total += x;
    return total;
  },
  spread: (xs) => [...xs],
  destructuring: ([first, second]) => first + second,
};

const SIZES = [10, 200, 4000];
const lines = [];
for (const [name, call] of Object.entries(CALLS)) {
  const cells = [name];
  for (const size of SIZES) {
    const array = DATA.numbers[0](size);
    const list = from(array).map((n) => n);
    const { ours, plain } = Object.fromEntries(
      await race([
        ["ours", () => call(list)],
        ["plain", () => call(array)],
      ]),
    );
    const cell = `${(ours / plain).toFixed(1)} (${duration(ours)})`;
    cells.push(cell);
  }
  lines.push(cells);
}
console.log("### A List as an Array\n");
printTable(["Call", ...SIZES.map((size) => `${size.toLocaleString("en")} elements`)], lines);
