// Usage: node bench/speed.mjs [--sizes 10,100000] [--rows regexp] [--all-peers]
import { cpus } from "node:os";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { from } from "ruby-enumerable";
import { DATA, Feed } from "./data.mjs";
import { ROWS } from "./rows.mjs";
import { duration, printTable, race } from "./timing.mjs";

const { values: options } = parseArgs({
  options: {
    sizes: { type: "string", default: "10,100000,1000000" },
    rows: { type: "string", default: "" },
    "all-peers": { type: "boolean", default: false },
  },
});

const SOURCES = {
  array: {
    ours: (items) => from(items),
    array: (items) => items,
    stream: (items) => items,
    make: (items) => items,
  },
  each: {
    ours: (feed) => feed,
    array: (feed) => [...feed.each()],
    stream: (feed) => feed.each(),
    make: (items) => new Feed(items),
  },
};

function contendersFor(row, kind, items, blocks) {
  const { ours, array, stream, make } = SOURCES[kind];
  const source = make(items);
  const entries = (table, adapt) =>
    Object.entries(table ?? {})
      .filter(([name, run]) => run && (name !== "helpers" || globalThis.Iterator?.prototype.map))
      .map(([name, run]) => [name, () => run(adapt(source), blocks, items.length)]);
  return [
    ...entries({ ours: row.ours }, ours),
    ...entries(row.arrays, array),
    ...entries({ ...row.streams, hand: row.hand }, stream),
  ];
}

/** Libraries differ in the containers that they answer with, and in the order of a table's keys. */
function comparable(answer) {
  if (Array.isArray(answer)) {
    return Array.from(answer, (item) => (Array.isArray(item) ? [...item] : item));
  }
  if (typeof answer !== "object") return answer;
  const pairs = answer.entries ? [...answer.entries()] : Object.entries(answer);
  return new Map(
    pairs.map(([key, value]) => [String(key), typeof value === "object" ? [...value] : value]),
  );
}

function checkAnswers(row, contenders) {
  const [ours, ...others] = contenders.map(([, run]) => comparable(run()));
  const odd = others.findIndex((answer) => !isDeepStrictEqual(answer, ours));
  if (odd >= 0) throw new Error(`${row.name}: ${contenders[odd + 1][0]} answers differently`);
}

// As in a real program, every call site has seen several callbacks and sources before it is timed.
for (let round = 0; round < 10; round++) {
  for (const row of ROWS) {
    for (const items of DATA[row.data].map((make) => make(500))) {
      for (const blocks of row.blocks ?? [{}]) {
        for (const kind of Object.keys(SOURCES)) {
          for (const [, run] of contendersFor(row, kind, items, blocks)) run();
        }
      }
    }
  }
}

console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${cpus().length} cores\n`);
for (const size of options.sizes.split(",").map(Number)) {
  const lines = [];
  const ratios = [];
  // At a million elements, one turn of a slow peer takes seconds.
  const timing = size < 1e6 ? {} : { rounds: 3 };
  for (const row of ROWS.filter(({ name }) => name.match(options.rows))) {
    const items = DATA[row.data][0](size);
    const cells = [row.name];
    console.error(`${size}: ${row.name}`);
    for (const kind of Object.keys(SOURCES)) {
      const contenders = contendersFor(row, kind, items, row.blocks?.[0]);
      checkAnswers(row, contenders);
      const { ours, hand, ...others } = Object.fromEntries(await race(contenders, timing));
      const peers = Object.entries(others).sort(([, a], [, b]) => a - b);
      const against = peers
        .slice(0, options["all-peers"] ? Infinity : 1)
        .map(([name, time]) => `${(ours / time).toFixed(2)} ${name}`);
      ratios.push(ours / peers[0][1]);
      cells.push(duration(ours), against.join(", "), (ours / hand).toFixed(2));
    }
    lines.push(cells);
  }
  const mean = Math.exp(from(ratios).sum(Math.log) / ratios.length);
  console.log(`### ${size.toLocaleString("en")} elements\n`);
  console.log(
    `Against the fastest peer of each row: geometric mean ${mean.toFixed(2)}, worst ${Math.max(...ratios).toFixed(2)}.\n`,
  );
  printTable(["Row", "Array", "÷ peer", "÷ hand", "`each`", "÷ peer", "÷ hand"], lines);
}
