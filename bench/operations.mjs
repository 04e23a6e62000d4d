// The small steps that ported programs are made of, each against its nearest plain JS.
import { Hash, HashSet, List, range } from "ruby-enumerable";
import { duration, printTable, race } from "./timing.mjs";

const CELLS = range(0, 31)
  .toA()
  .repeatedPermutation(2)
  .map((cell) => [...cell])
  .toArray();
const byArray = new Hash(CELLS.map((cell) => [cell, 1]));
const byList = new Hash(CELLS.map((cell) => [List.from(cell), 1]));
const byRecord = new Hash(CELLS.map(([x, y]) => [{ x, y }, 1]));
const byText = new Map(CELLS.map(([x, y]) => [`${x},${y}`, 1]));
const [list, array] = [range(1, 100).toA(), range(1, 100).toArray()];

let turn = 0;
const x = () => turn++ & 31;
const y = () => (turn >> 5) & 31;

/** Each: ours, what it is held against, and that. */
const OPERATIONS = {
  "`List.of(x, y)`": [() => List.of(x(), y()), "`[x, y]`", () => [x(), y()]],
  "`List.from([x, y])`": [
    () => List.from([x(), y()]),
    "`Array.from`",
    () => Array.from([x(), y()]),
  ],
  "`hash.get([x, y])`": [
    () => byArray.get([x(), y()]),
    "a Map, by a string of both",
    () => byText.get(`${x()},${y()}`),
  ],
  "`hash.get(List.of(x, y))`": [
    () => byList.get(List.of(x(), y())),
    "an array key",
    () => byArray.get([x(), y()]),
  ],
  "`hash.get({ x, y })`": [
    () => byRecord.get({ x: x(), y: y() }),
    "an array key",
    () => byArray.get([x(), y()]),
  ],
  "`shift` and `append`, at 100": [
    () => list.append(list.shift()),
    "an Array",
    () => array.push(array.shift()),
  ],
  "Filling and emptying a Hash of 80,000 by `shift`": [
    () =>
      drain(
        new Hash(),
        (hash, n) => hash.set(n, n),
        (hash) => hash.shift(),
      ),
    "a Map, by known keys",
    () =>
      drain(
        new Map(),
        (map, n) => map.set(n, n),
        (map, n) => map.delete(n),
      ),
  ],
  "The same for a HashSet, by `first` and `delete`": [
    () =>
      drain(
        new HashSet(),
        (set, n) => set.add(n),
        (set) => set.delete(set.first()),
      ),
    "a Set, by known members",
    () =>
      drain(
        new Set(),
        (set, n) => set.add(n),
        (set, n) => set.delete(n),
      ),
  ],
};

function drain(collection, add, remove) {
  for (let n = 0; n < 80_000; n++) add(collection, n);
  for (let n = 0; n < 80_000; n++) remove(collection, n);
  return collection.size;
}

// As in a real program, the code behind each has seen the others before it is timed.
for (const [ours] of Object.values(OPERATIONS)) await race([["ours", ours]], { rounds: 1 });

const lines = [];
for (const [name, [ours, against, other]] of Object.entries(OPERATIONS)) {
  const times = await race([
    ["ours", ours],
    ["other", other],
  ]);
  lines.push([
    name,
    duration(times.get("ours")),
    (times.get("ours") / times.get("other")).toFixed(1),
    against,
  ]);
}
console.log("### Small steps\n");
printTable(["Operation", "Time", "Ratio", "Against"], lines);
